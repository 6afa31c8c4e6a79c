package org.runoff.ui.internal.widgets;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Font;

/** The system's font, in the few weights and sizes that pages use. */
public final class Fonts {

    private Fonts() {}

    public static Font plain() {
        return JFaceResources.getDefaultFont();
    }

    public static Font bold() {
        return JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    }

    /** Bold, and larger by some points. */
    public static Font heading(int larger) {
        FontRegistry registry = JFaceResources.getFontRegistry();
        String key = "org.runoff.ui.heading" + larger;
        if (!registry.hasValueFor(key)) {
            registry.put(
                    key,
                    FontDescriptor.createFrom(bold()).increaseHeight(larger).getFontData());
        }
        return registry.get(key);
    }
}
