/** The first page that a new user sees. */
@NonNullByDefault
package org.runoff.ui.internal.welcome;

import org.eclipse.jdt.annotation.NonNullByDefault;
