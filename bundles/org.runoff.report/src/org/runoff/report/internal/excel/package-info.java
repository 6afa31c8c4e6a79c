/** A report as an Excel workbook. */
@NonNullByDefault
package org.runoff.report.internal.excel;

import org.eclipse.jdt.annotation.NonNullByDefault;
