/** What a BICH run found, as plain values. NaN marks a figure that does not apply. */
@NonNullByDefault
package org.runoff.bich.internal.result;

import org.eclipse.jdt.annotation.NonNullByDefault;
