/**
 * Reserve by Detailed Conditioning and its relatives. Formula numbers refer to Rosenlund (2012). A claim's duration
 * is the number of periods since its report that have been observed, t in the paper.
 */
@NonNullByDefault
package org.runoff.methods.rdc.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
