/** Reads triangles, wide or long, whatever their labels and their order. */
@NonNullByDefault
package org.runoff.io.internal.triangles;

import org.eclipse.jdt.annotation.NonNullByDefault;
