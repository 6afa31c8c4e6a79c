/** Lays out each kind of result once, as sections of tables, charts and notices. */
@NonNullByDefault
package org.runoff.report.internal.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
