/** The claim browser. */
@NonNullByDefault
package org.runoff.ui.internal.claims;

import org.eclipse.jdt.annotation.NonNullByDefault;
