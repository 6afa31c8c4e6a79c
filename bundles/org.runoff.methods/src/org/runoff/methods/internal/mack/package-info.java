/** Chain ladder with the errors of Mack and of Merz and Wüthrich, and Mack's tests of its assumptions. */
@NonNullByDefault
package org.runoff.methods.internal.mack;

import org.eclipse.jdt.annotation.NonNullByDefault;
