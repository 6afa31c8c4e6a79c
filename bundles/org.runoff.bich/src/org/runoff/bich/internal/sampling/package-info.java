/** Draws images of a portfolio from its historic claims, a cache-sized block at a time. */
@NonNullByDefault
package org.runoff.bich.internal.sampling;

import org.eclipse.jdt.annotation.NonNullByDefault;
