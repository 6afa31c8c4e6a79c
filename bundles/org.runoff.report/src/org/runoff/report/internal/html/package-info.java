/** A report as one web page that needs no other file and runs no script. */
@NonNullByDefault
package org.runoff.report.internal.html;

import org.eclipse.jdt.annotation.NonNullByDefault;
