/** The simulated portfolios of Rosenlund (2012), section 7. */
@NonNullByDefault
package org.runoff.simulation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
