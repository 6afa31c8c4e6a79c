/** What every reader takes and gives: a file with its reading options, and the report on its import. */
@NonNullByDefault
package org.runoff.io.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
