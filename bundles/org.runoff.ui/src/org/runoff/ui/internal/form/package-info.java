/** Labelled fields that edit a study, and say beside themselves what is wrong with a value. */
@NonNullByDefault
package org.runoff.ui.internal.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
