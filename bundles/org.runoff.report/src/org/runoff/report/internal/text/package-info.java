/** Results as plain text for a terminal, and as CSV and JSON for scripts. */
@NonNullByDefault
package org.runoff.report.internal.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
