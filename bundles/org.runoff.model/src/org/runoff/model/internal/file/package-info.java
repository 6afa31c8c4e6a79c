/** The study file: its format, and how it is opened and saved without loss. */
@NonNullByDefault
package org.runoff.model.internal.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
