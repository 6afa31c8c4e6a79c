/** Runoff DuckDB Reader. */
@NonNullByDefault
package org.runoff.io.duckdb.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
