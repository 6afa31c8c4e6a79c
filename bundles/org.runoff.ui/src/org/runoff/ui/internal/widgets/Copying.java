package org.runoff.ui.internal.widgets;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;

/** Puts things on the clipboard. */
public final class Copying {

    private Copying() {}

    public static void text(String text) {
        if (!text.isEmpty()) {
            put(text, TextTransfer.getInstance());
        }
    }

    static void image(ImageData image) {
        put(image, ImageTransfer.getInstance());
    }

    private static void put(Object content, Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
        } finally {
            clipboard.dispose();
        }
    }
}
