package org.runoff.cli.internal.flags;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.BootstrapOptions;
import org.runoff.model.internal.study.ProcessChoice;
import org.runoff.model.internal.study.ResidualChoice;
import org.runoff.model.internal.study.SchemeChoice;
import org.runoff.model.internal.study.StandardizationChoice;
import picocli.CommandLine.Option;

/** How a triangle is bootstrapped. What is not given keeps the study's default. */
public final class BootstrapFlags {

    /** What the inner bootstrap estimates. */
    enum Inner {
        WHOLE,
        SPLIT
    }

    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            description = "residual, parametric, england (England and Verrall's) or model (the method's own)."
                    + " Default: model where the method has one, else residual.")
    SchemeChoice scheme = SchemeChoice.AUTOMATIC;

    @Option(
            names = "--power",
            paramLabel = "1|2",
            description = "The variance follows the mean (1, the default) or its square.")
    Optional<Integer> power = Optional.empty();

    @Option(names = "--standardized", description = "Standardize the prediction errors by their process deviation.")
    boolean standardized;

    @Option(
            names = "--double-bootstrap",
            paramLabel = "HOW",
            arity = "0..1",
            fallbackValue = "whole",
            description = "Standardize them by an inner bootstrap, of the whole error (the default) or split into"
                    + " process and estimation error.")
    @Nullable
    Inner inner;

    @Option(
            names = "--inner-repetitions",
            paramLabel = "B",
            description = "The repetitions of the inner bootstrap. Default: 100.")
    Optional<Integer> innerRepetitions = Optional.empty();

    @Option(
            names = "--residuals",
            paramLabel = "HOW",
            description = "Adjust residuals by degrees-of-freedom (the default) or hat-matrix.")
    ResidualChoice residuals = ResidualChoice.DEGREES_OF_FREEDOM;

    @Option(names = "--reestimate-dispersion", description = "Give each pseudo-triangle a dispersion of its own.")
    boolean reestimateDispersion;

    @Option(
            names = "--process",
            paramLabel = "LAW",
            description = "The process of the scheme england: gamma (the default) or poisson.")
    ProcessChoice process = ProcessChoice.GAMMA;

    @Option(names = "--repetitions", paramLabel = "B", description = "The number of pseudo-triangles. Default: 10000.")
    Optional<Integer> repetitions = Optional.empty();

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "A seed gives the same result on any number of threads. Default: 1.")
    Optional<Long> seed = Optional.empty();

    public void applyTo(BootstrapOptions options) {
        power.ifPresent(options::setPower);
        innerRepetitions.ifPresent(options::setInnerRepetitions);
        repetitions.ifPresent(options::setRepetitions);
        seed.ifPresent(options::setSeed);
        options.setScheme(scheme);
        options.setStandardization(standardization());
        options.setResiduals(residuals);
        options.setReestimateDispersion(reestimateDispersion);
        options.setProcess(process);
    }

    private StandardizationChoice standardization() {
        if (inner == null) {
            return standardized ? StandardizationChoice.PROCESS : StandardizationChoice.NONE;
        }
        return inner == Inner.SPLIT ? StandardizationChoice.DOUBLE_SPLIT : StandardizationChoice.DOUBLE;
    }
}
