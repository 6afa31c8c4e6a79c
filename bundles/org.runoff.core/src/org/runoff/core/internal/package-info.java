/** What every layer shares: the error for bad input, and progress. */
@NonNullByDefault
package org.runoff.core.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
