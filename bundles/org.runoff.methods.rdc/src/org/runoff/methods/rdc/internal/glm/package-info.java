/** Shares RDC's reserve among open claims by a log-link model of their background. */
@NonNullByDefault
package org.runoff.methods.rdc.internal.glm;

import org.eclipse.jdt.annotation.NonNullByDefault;
