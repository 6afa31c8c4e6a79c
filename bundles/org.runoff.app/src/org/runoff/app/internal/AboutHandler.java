package org.runoff.app.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Help > About Runoff. */
public final class AboutHandler extends AbstractHandler {

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        ImageDescriptor logo = ResourceLocator.imageDescriptorFromBundle(AboutHandler.class, "branding/runoff-128.svg")
                .orElseThrow();
        Image image = logo.createImage();
        try {
            new MessageDialog(
                    HandlerUtil.getActiveShell(event),
                    "About Runoff",
                    null,
                    text(),
                    MessageDialog.INFORMATION,
                    0,
                    "Close") {
                @Override
                public Image getImage() {
                    return image;
                }
            }.open();
        } finally {
            image.dispose();
        }
        return null;
    }

    static String text() {
        Version version = FrameworkUtil.getBundle(AboutHandler.class).getVersion();
        return "Runoff " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro() + "\n\n"
                + "Claims reserving for non-life actuaries: each method's reserve, how wrong it may be, and which"
                + " method is best.\n\n"
                + "Runoff is free software under the Eclipse Public License 2.0. The file NOTICE.md in its folder"
                + " lists the libraries that it is built on.\n\n"
                + "Build " + version.getQualifier() + ", on Java "
                + Runtime.version().feature() + ".";
    }
}
