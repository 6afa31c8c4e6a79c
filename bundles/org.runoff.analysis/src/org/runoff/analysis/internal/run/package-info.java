/** One class for each kind of run, which takes a study's data through an engine and into a result. */
@NonNullByDefault
package org.runoff.analysis.internal.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
