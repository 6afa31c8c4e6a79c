/** Runoff workbench editors. */
@NonNullByDefault
package org.runoff.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
