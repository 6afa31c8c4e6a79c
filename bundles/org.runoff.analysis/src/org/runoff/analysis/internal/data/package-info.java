/** Loads a study's sources, and turns them into what is known at the valuation date. */
@NonNullByDefault
package org.runoff.analysis.internal.data;

import org.eclipse.jdt.annotation.NonNullByDefault;
