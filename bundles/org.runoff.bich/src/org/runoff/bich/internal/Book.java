package org.runoff.bich.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.runoff.bich.internal.sampling.Image;
import org.runoff.bich.internal.sampling.ImageShape;
import org.runoff.bich.internal.sampling.RandomStreams;
import org.runoff.bich.internal.sampling.Sampler;
import org.runoff.bich.internal.statistics.Answer;
import org.runoff.bich.internal.statistics.Figures;
import org.runoff.bich.internal.statistics.Inflation;
import org.runoff.bich.internal.statistics.Pattern;
import org.runoff.core.internal.registry.BoundMethod;
import org.runoff.core.internal.registry.MethodFailure;
import org.runoff.core.internal.registry.Need;
import org.runoff.core.internal.valuation.Observations;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.KnownData;
import org.runoff.core.method.Measure;
import org.runoff.core.method.SettledHistory;
import org.runoff.core.method.Triangle;
import org.runoff.core.method.Volume;

/** What methods reserve as one: a segment or the whole portfolio. It draws its images and has them reserved. */
final class Book {
    private final int number;
    private final Segment segment;
    private final String place;
    private final Sampler sampler;
    private final List<BoundMethod> methods;
    private final int runOffPeriods;
    private final FutureValue future;
    private final Reading mean;
    private final Priors priors;
    private final List<Boolean> takesPriors;
    private final Set<Need> needs;

    /**
     * Prepares a book.
     *
     * @param number selects the random streams of its priors
     * @param place the start of a message about it
     */
    Book(int number, Segment segment, String place, Sampler sampler, List<BoundMethod> methods, BichSettings settings) {
        this.number = number;
        this.segment = segment;
        this.place = place;
        this.sampler = sampler;
        this.methods = methods;
        runOffPeriods = settings.runOffPeriods();
        needs = needsOf(methods);
        future = new FutureValue(sampler.shape(), settings.weights());
        Image meanImage = sampler.mean();
        mean = reading(meanImage, meanImage.paidAfter(0), List.of(), List.of());
        Inflation inflation =
                new Inflation(latest(segment.known().paid()), mean.figures().paid());
        priors = new Priors(segment.known(), inflation, settings.priorCv());
        takesPriors = methods.stream().map(priors::areUsedBy).toList();
    }

    private static Set<Need> needsOf(List<BoundMethod> methods) {
        return Stream.of(Need.values())
                .filter(need ->
                        methods.stream().anyMatch(method -> method.descriptor().uses(need)))
                .collect(Collectors.toSet());
    }

    /** The least that images must record for these methods and settings. */
    static ImageShape shapeFor(KnownData known, List<BoundMethod> methods, BichSettings settings) {
        int horizon = known.paid().origins() + known.tailPeriods();
        Set<Need> needs = needsOf(methods);
        return new ImageShape(
                known.paid().origins(),
                horizon,
                settings.weights().isPresent() ? horizon : settings.runOffPeriods(),
                needs.contains(Need.PAYMENT_COUNTS),
                needs.contains(Need.CLAIMS));
    }

    static double[] latest(Triangle triangle) {
        double[] latest = new double[triangle.origins()];
        Arrays.setAll(latest, triangle::latest);
        return latest;
    }

    String name() {
        return segment.name();
    }

    /** The exact mean of the images, with no reserves. */
    Reading mean() {
        return mean;
    }

    boolean takesPriors(int method) {
        return takesPriors.get(method);
    }

    /** About the memory that an image takes until it is reserved. */
    long bytesPerImage() {
        ImageShape shape = sampler.shape();
        double claims =
                shape.listsClaims() ? Arrays.stream(mean.figures().claims()).sum() : 0;
        return 4L * Double.BYTES * shape.periods() * shape.horizon() + (long) (2 * Integer.BYTES * claims);
    }

    /** Reserves the real claims. */
    Reading object() {
        Triangle paid = segment.known().paid();
        List<Answer> reserves = methods.stream()
                .map(method -> answer(method, segment.known(), future::reserves))
                .toList();
        double[] unknown = new double[paid.origins()];
        return new Reading(
                new Figures(segment.reportedByPeriod(), latest(paid), unknown, reserves, List.of(), Double.NaN),
                Pattern.of(paid));
    }

    /** Draws the images of consecutive repetitions, and reserves each by the wanted methods. */
    List<Reading> images(RandomStreams streams, long first, int count, IntPredicate wanted) {
        List<Image> images = sampler.draw(streams, first, count);
        List<SettledHistory> histories =
                needs.contains(Need.HISTORY) ? sampler.resampleHistory(streams, first, count) : List.of();
        List<Reading> readings = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Optional<SettledHistory> history = histories.isEmpty() ? Optional.empty() : Optional.of(histories.get(k));
            double[] priorErrors = takesPriors.contains(true)
                    ? priors.drawErrors(streams.of(RandomStreams.Purpose.PRIOR, number, first + k))
                    : new double[0];
            readings.add(reserve(images.get(k), history, priorErrors, wanted));
        }
        return readings;
    }

    private Reading reserve(Image image, Optional<SettledHistory> history, double[] priorErrors, IntPredicate wanted) {
        Observations today = observe(image, 0, history);
        List<Answer> reserves = new ArrayList<>();
        for (int method = 0; method < methods.size(); method++) {
            reserves.add(
                    wanted.test(method)
                            ? answer(methods.get(method), shownTo(method, today, priorErrors), future::reserves)
                            : Answer.none(sampler.shape().periods(), "It was not run.", false));
        }
        List<Answer> runOffs = runOffPeriods == 0
                ? List.of()
                : runOffs(image, observe(image, runOffPeriods, history), priorErrors, reserves);
        return reading(image, today.paid(), reserves, runOffs);
    }

    private List<Answer> runOffs(Image image, Observations later, double[] priorErrors, List<Answer> reserves) {
        List<Answer> losses = new ArrayList<>();
        for (int method = 0; method < methods.size(); method++) {
            Answer today = reserves.get(method);
            losses.add(
                    today.problem().isPresent()
                            ? today
                            : answer(
                                    methods.get(method),
                                    shownTo(method, later, priorErrors),
                                    predicted ->
                                            future.runOffLosses(image, runOffPeriods, today.amounts(), predicted)));
        }
        return losses;
    }

    /** What is known of an image some periods after the valuation date, as far as any method needs it. */
    private Observations observe(Image image, int elapsed, Optional<SettledHistory> history) {
        Observations object = segment.known();
        Observations data = object.restart(image.paidAfter(elapsed));
        for (Measure measure : Measure.values()) {
            if (needs.contains(Need.of(measure))) {
                data = data.with(measure, image.triangleAfter(measure, elapsed));
            }
        }
        if (needs.contains(Need.CLAIMS)) {
            data = data.withClaims(image.claimsAfter(segment.history(), elapsed));
        }
        Optional<double[]> exposures = object.volumes(Volume.EXPOSURE);
        if (exposures.isPresent()) {
            data = data.with(Volume.EXPOSURE, exposures.orElseThrow());
        }
        return history.isPresent() ? data.withHistory(history.orElseThrow()) : data;
    }

    private KnownData shownTo(int method, Observations image, double[] priorErrors) {
        return takesPriors(method) ? priors.addTo(image, methods.get(method), priorErrors) : image;
    }

    private Answer answer(BoundMethod method, KnownData data, Function<FuturePayments, double[]> figures) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        try {
            return Answer.of(figures.apply(method.predict(data)));
        } catch (MethodFailure failure) {
            return Answer.none(data.paid().origins(), place + failure.getMessage(), failure.isRefusal());
        }
    }

    private Reading reading(Image image, Triangle paid, List<Answer> reserves, List<Answer> runOffs) {
        return new Reading(
                new Figures(image.claims(), latest(paid), future.outcomes(image), reserves, runOffs, Double.NaN),
                Pattern.of(paid));
    }
}
