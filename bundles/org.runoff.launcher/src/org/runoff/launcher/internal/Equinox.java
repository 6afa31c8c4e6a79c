package org.runoff.launcher.internal;

import org.eclipse.equinox.launcher.Main;

/**
 * Runs an application in Equinox. Its launcher would take arguments such as -data or -name for its own, so it only
 * starts the framework, and the user's arguments go straight to the application.
 */
@SuppressWarnings("restriction") // Main is the launcher's documented entry point, though its package is internal.
final class Equinox {

    private static final String STARTER = "org.eclipse.core.runtime.adaptor.EclipseStarter";

    private Equinox() {}

    /** Returns the application's exit code. */
    static int run(Application application, String[] arguments) throws ReflectiveOperationException {
        System.setProperty("eclipse.application", application.id());
        System.getProperties().putIfAbsent("osgi.instance.area", application.dataArea());
        System.setProperty("osgi.startLevel", Integer.toString(application.startLevel()));
        System.setProperty("eclipse.ignoreApp", "true");
        System.setProperty("osgi.noShutdown", "true");
        int startCode = new Main().run(new String[] {"-nosplash"});
        if (startCode != 0) {
            return startCode;
        }

        // The framework has set a context class loader, whose class comes from the framework's own loader.
        ClassLoader framework =
                Thread.currentThread().getContextClassLoader().getClass().getClassLoader();
        Class<?> starter = Class.forName(STARTER, true, framework);
        try {
            Object result = starter.getMethod("run", Object.class).invoke(null, new Object[] {arguments});
            return result instanceof Integer code ? code : 0;
        } finally {
            starter.getMethod("shutdown").invoke(null);
        }
    }
}
