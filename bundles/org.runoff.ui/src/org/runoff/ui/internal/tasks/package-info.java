/** One page for each thing that can be run on a study. */
@NonNullByDefault
package org.runoff.ui.internal.tasks;

import org.eclipse.jdt.annotation.NonNullByDefault;
