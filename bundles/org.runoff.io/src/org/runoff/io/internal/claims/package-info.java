/** Reads claims and their payments into columns, and writes them in the standard form. */
@NonNullByDefault
package org.runoff.io.internal.claims;

import org.eclipse.jdt.annotation.NonNullByDefault;
