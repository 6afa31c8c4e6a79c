/** Runoff study model. */
@NonNullByDefault
package org.runoff.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
