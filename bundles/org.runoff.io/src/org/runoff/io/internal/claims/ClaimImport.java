package org.runoff.io.internal.claims;

import java.util.Optional;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.periods.Grain;
import org.runoff.io.internal.ImportReport;

/**
 * The claims of a file, and the report on how they were read.
 *
 * @param precision the length of the periods that the file has in place of days; no analysis can be finer
 */
public record ClaimImport(Claims claims, Optional<Grain> precision, ImportReport report) {}
