/** The installed methods: their declarations, their arguments, and calls that contain their faults. */
@NonNullByDefault
package org.runoff.core.internal.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
