/** Runoff command line. */
@NonNullByDefault
package org.runoff.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
