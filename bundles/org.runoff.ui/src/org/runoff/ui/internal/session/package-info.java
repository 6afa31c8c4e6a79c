/** An open study, its undoable edits, and what a page of its editor is given. */
@NonNullByDefault
package org.runoff.ui.internal.session;

import org.eclipse.jdt.annotation.NonNullByDefault;
