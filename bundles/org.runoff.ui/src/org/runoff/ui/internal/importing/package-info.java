/** The wizard that starts a study from data, or changes a study's data. */
@NonNullByDefault
package org.runoff.ui.internal.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
