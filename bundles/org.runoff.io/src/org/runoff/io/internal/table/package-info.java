/** A file as a table: its layout, its header, the roles of its columns, and a pass that accounts for every line. */
@NonNullByDefault
package org.runoff.io.internal.table;

import org.eclipse.jdt.annotation.NonNullByDefault;
