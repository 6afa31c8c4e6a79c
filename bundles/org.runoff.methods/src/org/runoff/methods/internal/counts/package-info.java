/** The models that follow reported claims to their payments: double chain ladder and the three-triangle model. */
@NonNullByDefault
package org.runoff.methods.internal.counts;

import org.eclipse.jdt.annotation.NonNullByDefault;
