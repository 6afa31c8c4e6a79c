/** BICH, the bootstrap of individual claim histories by Rosenlund (2012): its input, settings and run. */
@NonNullByDefault
package org.runoff.bich.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
