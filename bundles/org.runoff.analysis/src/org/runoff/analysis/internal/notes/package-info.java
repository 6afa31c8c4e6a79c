/** The sentences that tell the user what was inferred, adjusted or doubted. */
@NonNullByDefault
package org.runoff.analysis.internal.notes;

import org.eclipse.jdt.annotation.NonNullByDefault;
