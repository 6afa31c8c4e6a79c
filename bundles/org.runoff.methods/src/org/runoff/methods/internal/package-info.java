/** What the triangle methods share: wording, exhibits, volumes and the rule for a missing variance. */
@NonNullByDefault
package org.runoff.methods.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
