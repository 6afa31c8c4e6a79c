/** Tests for the authors of reserving methods. They run inside OSGi, where the method is installed. */
@NonNullByDefault
package org.runoff.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
