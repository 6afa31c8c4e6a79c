/** The methods that spread an expected ultimate by chain ladder's pattern. */
@NonNullByDefault
package org.runoff.methods.internal.priors;

import org.eclipse.jdt.annotation.NonNullByDefault;
