/** The choice of a study's methods, with forms made from their declarations. */
@NonNullByDefault
package org.runoff.ui.internal.methods;

import org.eclipse.jdt.annotation.NonNullByDefault;
