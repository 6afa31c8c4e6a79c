package org.runoff.core.internal.registry;

import java.util.function.Supplier;
import org.runoff.core.internal.Lazy;
import org.runoff.core.method.Arguments;
import org.runoff.core.method.Estimate;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.ReservingException;
import org.runoff.core.method.ReservingMethod;

/** A method with its arguments, ready to run on any thread. Whatever goes wrong in it becomes a MethodFailure. */
public final class BoundMethod {
    private final MethodDescriptor descriptor;
    private final MethodSpec spec;
    private final Arguments arguments;
    private final Lazy<ReservingMethod> method;

    /**
     * Binds the arguments of a specification.
     *
     * @throws org.runoff.core.internal.InputException if an argument is wrong
     */
    public BoundMethod(MethodDescriptor descriptor, MethodSpec spec, Supplier<ReservingMethod> loader) {
        this.descriptor = descriptor;
        this.spec = spec;
        this.arguments = new CheckedArguments(descriptor, spec.arguments());
        this.method = new Lazy<>(loader);
    }

    public MethodDescriptor descriptor() {
        return descriptor;
    }

    public MethodSpec spec() {
        return spec;
    }

    /** The predicted payments alone, checked: what a bootstrap needs in each repetition. */
    public FuturePayments predict(KnownData data) throws MethodFailure {
        requireApplicable(data);
        return guarded(() -> AnswerChecks.payments(estimate(data).future(), data.paid()));
    }

    /** All parts of the estimate, checked. */
    public MethodReport report(KnownData data) throws MethodFailure {
        requireApplicable(data);
        return guarded(() -> MethodReport.of(estimate(data), data));
    }

    /** The unchecked estimate, for a caller that wants few of its parts and takes them inside {@link #guarded}. */
    public Estimate estimate(KnownData data) {
        return method.get().estimate(new DeclaredData(data, descriptor), arguments);
    }

    /** Runs code of the method's plug-in. */
    public <T> T guarded(Supplier<T> call) throws MethodFailure {
        try {
            return call.get();
        } catch (ReservingException refusal) {
            throw MethodFailure.refusal(descriptor, String.valueOf(refusal.getMessage()));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            throw MethodFailure.fault(descriptor, fault);
        }
    }

    private void requireApplicable(KnownData data) throws MethodFailure {
        for (Need need : descriptor.requiredData()) {
            if (!need.isMetBy(data)) {
                throw MethodFailure.refusal(descriptor, "It needs " + need.description() + ", which this data lacks.");
            }
        }
        if (data.tailPeriods() > 0 && !descriptor.takesTail()) {
            throw MethodFailure.refusal(descriptor, "It cannot take a tail. Use more periods and no tail instead.");
        }
    }
}
