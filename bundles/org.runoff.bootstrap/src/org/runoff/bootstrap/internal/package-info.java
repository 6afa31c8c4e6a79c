/** Runoff triangle bootstraps. */
@NonNullByDefault
package org.runoff.bootstrap.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
