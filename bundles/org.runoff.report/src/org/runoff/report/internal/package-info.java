/** Runoff reports. */
@NonNullByDefault
package org.runoff.report.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
