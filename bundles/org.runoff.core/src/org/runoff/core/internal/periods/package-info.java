/** From dates to periods. */
@NonNullByDefault
package org.runoff.core.internal.periods;

import org.eclipse.jdt.annotation.NonNullByDefault;
