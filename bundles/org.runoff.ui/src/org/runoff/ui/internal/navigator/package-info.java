/** The view of a folder of studies. */
@NonNullByDefault
package org.runoff.ui.internal.navigator;

import org.eclipse.jdt.annotation.NonNullByDefault;
