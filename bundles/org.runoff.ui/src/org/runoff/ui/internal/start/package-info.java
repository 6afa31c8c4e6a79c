/** What the window shows first. */
@NonNullByDefault
package org.runoff.ui.internal.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
