/** The figures that the triangle editor and the claim browser show beside the data. */
@NonNullByDefault
package org.runoff.analysis.internal.browse;

import org.eclipse.jdt.annotation.NonNullByDefault;
