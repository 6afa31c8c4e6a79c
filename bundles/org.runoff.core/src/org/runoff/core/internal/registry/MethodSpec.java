package org.runoff.core.internal.registry;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.runoff.core.internal.InputException;

/**
 * A method's id with the parameters that the user set, as in {@code rdc:q0=500,w0=1}.
 *
 * @param arguments values by name, in the order given
 */
public record MethodSpec(String id, Map<String, String> arguments) {

    public MethodSpec {
        arguments = Collections.unmodifiableMap(new LinkedHashMap<>(arguments));
    }

    public static MethodSpec parse(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            return new MethodSpec(text.strip(), Map.of());
        }
        Map<String, String> arguments = new LinkedHashMap<>();
        for (String argument : text.substring(colon + 1).split(",", -1)) {
            int equals = argument.indexOf('=');
            if (equals < 0) {
                throw new InputException("In the method '" + text + "', '" + argument
                        + "' is not NAME=VALUE. Write it like rdc:q0=500,w0=1, with a decimal point in numbers.");
            }
            String name = argument.substring(0, equals).strip();
            if (arguments.containsKey(name)) {
                throw new InputException("The method '" + text + "' sets " + name + " twice. Remove one.");
            }
            arguments.put(name, argument.substring(equals + 1).strip());
        }
        return new MethodSpec(text.substring(0, colon).strip(), arguments);
    }

    /** The same method with one parameter set. */
    public MethodSpec with(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(arguments);
        changed.put(name, value);
        return new MethodSpec(id, changed);
    }

    @Override
    public String toString() {
        return arguments.isEmpty()
                ? id
                : arguments.entrySet().stream()
                        .map(argument -> argument.getKey() + "=" + argument.getValue())
                        .collect(Collectors.joining(",", id + ":", ""));
    }
}
