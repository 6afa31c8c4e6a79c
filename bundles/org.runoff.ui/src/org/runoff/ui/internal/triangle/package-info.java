/** The triangle editor. */
@NonNullByDefault
package org.runoff.ui.internal.triangle;

import org.eclipse.jdt.annotation.NonNullByDefault;
