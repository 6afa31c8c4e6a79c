/** What the start scripts run. It lies on the plain class path, outside OSGi. */
@NonNullByDefault
package org.runoff.launcher.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
