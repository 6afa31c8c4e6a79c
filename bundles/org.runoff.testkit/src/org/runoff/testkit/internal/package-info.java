/** The checks of the method contract, and the data that they run on. */
@NonNullByDefault
package org.runoff.testkit.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
