/** Numbers, dates and periods as people write them, one text at a time. */
@NonNullByDefault
package org.runoff.io.internal.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
