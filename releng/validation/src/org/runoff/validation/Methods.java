package org.runoff.validation;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.runoff.core.internal.registry.BoundMethod;
import org.runoff.core.internal.registry.MethodCatalog;

/** The product's methods on a flat class path, where no OSGi framework reads their declarations. */
public final class Methods {
    private static final MethodCatalog CATALOG = load();

    private Methods() {}

    public static BoundMethod bind(String spec) {
        return CATALOG.bind(spec);
    }

    public static List<BoundMethod> bind(List<String> specs) {
        return specs.stream().map(Methods::bind).toList();
    }

    private static MethodCatalog load() {
        IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
        try {
            for (URL declarations :
                    Collections.list(Methods.class.getClassLoader().getResources("plugin.xml"))) {
                contribute(registry, declarations);
            }
            RegistryFactory.setDefaultRegistryProvider(() -> registry);
        } catch (IOException | CoreException e) {
            throw new IllegalStateException("The methods' declarations cannot be read", e);
        }
        return MethodCatalog.installed();
    }

    /** An extension point's id starts with its plug-in's, which in turn starts the name of its jar. */
    private static void contribute(IExtensionRegistry registry, URL declarations) throws IOException {
        String plugIn = declarations.getPath().replaceFirst(".*/([a-z.]+)[^/]*/plugin.xml", "$1");
        try (InputStream xml = declarations.openStream()) {
            registry.addContribution(xml, ContributorFactorySimple.createContributor(plugIn), false, null, null, null);
        }
    }
}
