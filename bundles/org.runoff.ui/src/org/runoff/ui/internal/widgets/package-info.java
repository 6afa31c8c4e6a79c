/** Tables, charts, messages and background work, shared by all pages. */
@NonNullByDefault
package org.runoff.ui.internal.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
