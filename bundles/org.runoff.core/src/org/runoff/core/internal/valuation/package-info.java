/** What is known of the claims at a valuation date, and the form in which methods see it. */
@NonNullByDefault
package org.runoff.core.internal.valuation;

import org.eclipse.jdt.annotation.NonNullByDefault;
