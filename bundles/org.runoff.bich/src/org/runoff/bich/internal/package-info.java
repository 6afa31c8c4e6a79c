/** Runoff BICH. */
@NonNullByDefault
package org.runoff.bich.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
