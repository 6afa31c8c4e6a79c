/** Development factors with the actuary's selections, and chain ladder. */
@NonNullByDefault
package org.runoff.methods.internal.factors;

import org.eclipse.jdt.annotation.NonNullByDefault;
