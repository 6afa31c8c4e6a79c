/** The groups of flags. Each puts its values into a study, which the analysis then checks and runs. */
@NonNullByDefault
package org.runoff.cli.internal.flags;

import org.eclipse.jdt.annotation.NonNullByDefault;
