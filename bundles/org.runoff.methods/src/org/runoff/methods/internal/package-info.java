/** Runoff triangle methods. */
@NonNullByDefault
package org.runoff.methods.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
