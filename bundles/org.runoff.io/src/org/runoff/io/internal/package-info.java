/** Runoff file readers. */
@NonNullByDefault
package org.runoff.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
