/** The study editor: its tabs, saving, and undo. */
@NonNullByDefault
package org.runoff.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
