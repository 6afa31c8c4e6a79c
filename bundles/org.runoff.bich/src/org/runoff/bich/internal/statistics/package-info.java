/** Turns the figures of many images into the estimates and tests of Rosenlund (2012), section 6. */
@NonNullByDefault
package org.runoff.bich.internal.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
