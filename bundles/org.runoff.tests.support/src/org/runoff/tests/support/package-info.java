/** Helpers for Runoff's own tests; never shipped. */
@NonNullByDefault
package org.runoff.tests.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
