/** Reads one number for each period or term: premiums, priors, exposures, price indexes and discount curves. */
@NonNullByDefault
package org.runoff.io.internal.series;

import org.eclipse.jdt.annotation.NonNullByDefault;
