/** Runoff analysis. */
@NonNullByDefault
package org.runoff.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
