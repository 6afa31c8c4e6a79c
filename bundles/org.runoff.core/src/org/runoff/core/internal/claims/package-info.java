/** Dated claims as they were read, in primitive columns. Days count from 1970-01-01. */
@NonNullByDefault
package org.runoff.core.internal.claims;

import org.eclipse.jdt.annotation.NonNullByDefault;
