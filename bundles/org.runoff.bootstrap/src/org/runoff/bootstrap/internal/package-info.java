/** The bootstraps of a triangle, around any reserving method. {@link org.runoff.bootstrap.internal.Bootstrap} runs them. */
@NonNullByDefault
package org.runoff.bootstrap.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
