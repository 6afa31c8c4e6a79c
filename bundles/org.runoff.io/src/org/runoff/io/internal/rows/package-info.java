/** Files of every format as rows of cells, with no view on what the cells mean. */
@NonNullByDefault
package org.runoff.io.internal.rows;

import org.eclipse.jdt.annotation.NonNullByDefault;
