/** From the claims as read to the claims that are valued: amendments, the calendar, prices, basis and segments. */
@NonNullByDefault
package org.runoff.analysis.internal.claims;

import org.eclipse.jdt.annotation.NonNullByDefault;
