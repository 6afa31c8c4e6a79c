/**
 * The contract between Runoff and a reserving method: {@link org.runoff.core.method.ReservingMethod} turns what is
 * known at the valuation date into an estimate of future payments.
 *
 * <p>Claim periods (origins) count from 0, oldest first. Development periods count from 0, the period of occurrence.
 */
@NonNullByDefault
package org.runoff.core.method;

import org.eclipse.jdt.annotation.NonNullByDefault;
