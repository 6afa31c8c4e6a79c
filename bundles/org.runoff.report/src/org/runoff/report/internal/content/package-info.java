/** Tables, charts and notices that know no medium: the terminal, HTML, Excel and the workbench all render these. */
@NonNullByDefault
package org.runoff.report.internal.content;

import org.eclipse.jdt.annotation.NonNullByDefault;
