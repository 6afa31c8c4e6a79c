/** The settings that hold for every run: data, valuation, segments, prices and discounting. */
@NonNullByDefault
package org.runoff.ui.internal.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
