package org.runoff.testkit.internal;

import org.runoff.core.internal.InputException;
import org.runoff.core.internal.registry.BoundMethod;
import org.runoff.core.internal.registry.MethodCatalog;

/** Finds the method under test. */
public final class InstalledMethods {

    private InstalledMethods() {}

    /** A method that is missing was most likely declared wrongly, so the failure tells what was left out and why. */
    public static BoundMethod bind(String spec) {
        MethodCatalog catalog = MethodCatalog.installed();
        try {
            return catalog.bind(spec);
        } catch (InputException e) {
            throw new AssertionError((e.getMessage() + " " + String.join(" ", catalog.problems())).strip(), e);
        }
    }
}
