/** Installs and updates features through p2, without a window. */
@NonNullByDefault
package org.runoff.cli.internal.install;

import org.eclipse.jdt.annotation.NonNullByDefault;
