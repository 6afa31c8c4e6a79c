/** Runoff application. */
@NonNullByDefault
package org.runoff.app.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
