/** Runs a method on each part of the portfolio, and states its answer at the prices of the results. */
@NonNullByDefault
package org.runoff.analysis.internal.estimate;

import org.eclipse.jdt.annotation.NonNullByDefault;
