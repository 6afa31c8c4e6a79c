/** Schnieper's separation of new claims from the development of old ones, and its prediction error. */
@NonNullByDefault
package org.runoff.methods.internal.schnieper;

import org.eclipse.jdt.annotation.NonNullByDefault;
