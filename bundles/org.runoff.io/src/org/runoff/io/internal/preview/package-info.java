/** A quick look at a file, before it is read. */
@NonNullByDefault
package org.runoff.io.internal.preview;

import org.eclipse.jdt.annotation.NonNullByDefault;
