/** The generalized linear model with a log link and one parameter for each claim period and development period. */
@NonNullByDefault
package org.runoff.methods.internal.glm;

import org.eclipse.jdt.annotation.NonNullByDefault;
