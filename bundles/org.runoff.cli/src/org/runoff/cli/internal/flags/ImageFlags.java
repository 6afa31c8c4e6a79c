package org.runoff.cli.internal.flags;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.BichOptions;
import org.runoff.model.internal.study.BootstrapOptions;
import picocli.CommandLine.Option;

/** How BICH draws its images. What is not given keeps the study's default. */
public final class ImageFlags {
    public static final String HEADING = "%nImages:%n";

    @Option(names = "--repetitions", paramLabel = "B", description = "The number of images. Default: 2000.")
    Optional<Integer> repetitions = Optional.empty();

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "A seed gives the same result on any number of threads. Default: 1.")
    Optional<Long> seed = Optional.empty();

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            description = "Go on until each total root MSEP is known to within this, such as 0.02 or 2%%.")
    @Nullable
    Double precision;

    @Option(names = "--max-repetitions", paramLabel = "B", description = "Where --precision gives up. Default: 100000.")
    Optional<Integer> maxRepetitions = Optional.empty();

    @Option(
            names = "--fixed-report-counts",
            description = "Give each image the portfolio's own numbers of reported claims.")
    boolean fixedReportCounts;

    @Option(
            names = "--bounds",
            paramLabel = "B1,B2",
            description = "Use only images in which the first method's reserves are within these multiples of"
                    + " their means, such as 0.8,1.25.")
    Optional<String> bounds = Optional.empty();

    @Option(
            names = "--prior-cv",
            paramLabel = "CV",
            description = "The coefficient of variation of the error in premiums or priors. Default: 0.")
    Optional<Double> priorCv = Optional.empty();

    public void applyTo(BichOptions options) {
        repetitions.ifPresent(options::setRepetitions);
        seed.ifPresent(options::setSeed);
        maxRepetitions.ifPresent(options::setMaxRepetitions);
        priorCv.ifPresent(options::setPriorCv);
        bounds.ifPresent(text -> setBounds(options, text));
        options.setTargetPrecision(precision);
        options.setFixedReportCounts(fixedReportCounts);
    }

    /** A triangle has no images, so its repetitions are those of a bootstrap. */
    public void applyTo(BootstrapOptions options) {
        repetitions.ifPresent(options::setRepetitions);
        seed.ifPresent(options::setSeed);
    }

    private static void setBounds(BichOptions options, String text) {
        if (!text.matches(Converters.NUMBER + "," + Converters.NUMBER)) {
            throw Pair.malformed("--bounds", text, "0.8,1.25");
        }
        options.setLowerBound(Converters.decimal(text.split(",")[0]));
        options.setUpperBound(Converters.decimal(text.split(",")[1]));
    }
}
