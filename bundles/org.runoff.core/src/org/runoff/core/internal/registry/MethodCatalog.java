package org.runoff.core.internal.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.runoff.core.internal.InputException;
import org.runoff.core.method.ReservingMethod;

/** The installed methods. A faulty declaration is named in {@link #problems()}, and costs no other method. */
public final class MethodCatalog {
    private static final String EXTENSION_POINT = "org.runoff.core.reservingMethods";
    private static final String OWN_PLUG_INS = "org.runoff.methods";

    private record Entry(MethodDescriptor descriptor, IConfigurationElement element) {}

    private final Map<String, Entry> entries = new TreeMap<>();
    private final List<String> problems = new ArrayList<>();

    MethodCatalog(IExtensionRegistry registry) {
        // A repeated id must never displace a built-in method, nor depend on the order of installation.
        Stream.of(registry.getConfigurationElementsFor(EXTENSION_POINT))
                .sorted(Comparator.comparing((IConfigurationElement element) ->
                                !contributor(element).startsWith(OWN_PLUG_INS))
                        .thenComparing(MethodCatalog::contributor))
                .forEach(this::register);
    }

    /** The methods of the plug-ins that are installed now. */
    public static MethodCatalog installed() {
        return new MethodCatalog(RegistryFactory.getRegistry());
    }

    private static String contributor(IConfigurationElement element) {
        return element.getContributor().getName();
    }

    private void register(IConfigurationElement element) {
        try {
            MethodDescriptor descriptor = Declarations.method(element);
            Optional<MethodDescriptor> earlier = find(descriptor.id());
            if (earlier.isPresent()) {
                throw new InputException(
                        "repeats the id of a method of " + earlier.get().contributor());
            }
            entries.put(descriptor.id(), new Entry(descriptor, element));
        } catch (InputException fault) {
            problems.add("The method '" + Declarations.optional(element, "id").orElse("") + "' of the plug-in "
                    + contributor(element) + " is left out: it " + fault.getMessage() + ".");
        }
    }

    /** The methods, by id. */
    public List<MethodDescriptor> methods() {
        return entries.values().stream().map(Entry::descriptor).toList();
    }

    public Optional<MethodDescriptor> find(String id) {
        return Optional.ofNullable(entries.get(id)).map(Entry::descriptor);
    }

    /** One sentence for each declaration that was left out. */
    public List<String> problems() {
        return List.copyOf(problems);
    }

    /**
     * A method with its arguments. Its class is loaded when it first runs.
     *
     * @throws InputException if no such method is installed, or an argument is wrong
     */
    public BoundMethod bind(MethodSpec spec) {
        Entry entry = Optional.ofNullable(entries.get(spec.id()))
                .orElseThrow(() -> new InputException("No method '" + spec.id() + "' is installed. Choose one of "
                        + String.join(", ", entries.keySet()) + ", or install its plug-in."));
        return new BoundMethod(entry.descriptor, spec, () -> load(entry));
    }

    /** As {@link #bind(MethodSpec)}, from the text of a specification. */
    public BoundMethod bind(String spec) {
        return bind(MethodSpec.parse(spec));
    }

    private static ReservingMethod load(Entry entry) {
        String className = entry.element.getAttribute("class");
        try {
            if (entry.element.createExecutableExtension("class") instanceof ReservingMethod method) {
                return method;
            }
            throw new IllegalStateException("its class " + className + " is not a ReservingMethod");
        } catch (CoreException e) {
            throw new IllegalStateException("its class " + className + " cannot be loaded", e);
        }
    }
}
