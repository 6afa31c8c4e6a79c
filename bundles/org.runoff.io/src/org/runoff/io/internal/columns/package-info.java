/** Columns of numbers and dates, whose decimal mark and order of day and month are settled from the whole file. */
@NonNullByDefault
package org.runoff.io.internal.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
