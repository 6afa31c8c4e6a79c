/** Parquet files and SQL queries as sources of data, through DuckDB. */
@NonNullByDefault
package org.runoff.io.duckdb.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
