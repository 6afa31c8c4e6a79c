/** Runoff simulated portfolios. */
@NonNullByDefault
package org.runoff.simulation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
