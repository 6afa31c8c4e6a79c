/** What all pages that run something share: the job, its progress, and the view of its result. */
@NonNullByDefault
package org.runoff.ui.internal.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
