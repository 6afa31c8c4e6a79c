/** Runoff RDC Methods. */
@NonNullByDefault
package org.runoff.methods.rdc.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
