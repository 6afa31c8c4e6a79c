package org.runoff.bich.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.runoff.bich.internal.result.BichResult;
import org.runoff.bich.internal.result.HistoryProfile;
import org.runoff.bich.internal.result.SegmentResult;
import org.runoff.bich.internal.result.Stop;
import org.runoff.bich.internal.statistics.Column;
import org.runoff.bich.internal.statistics.Figures;
import org.runoff.bich.internal.statistics.Ranking;
import org.runoff.bich.internal.statistics.Sample;
import org.runoff.bich.internal.statistics.Summary;
import org.runoff.core.internal.registry.BoundMethod;

/** Turns a tally into results, and says what they rest on. */
final class Reporter {
    private static final String WHOLE = "All claims";

    private final BichPortfolio portfolio;
    private final List<Book> books;
    private final List<BoundMethod> methods;
    private final BichSettings settings;
    private final Repetition object;
    private final Repetition mean;
    private final List<HistoryProfile> profiles;

    Reporter(
            BichPortfolio portfolio,
            Experiment experiment,
            Repetition object,
            List<BoundMethod> methods,
            BichSettings settings) {
        this.portfolio = portfolio;
        this.books = experiment.books();
        this.methods = methods;
        this.settings = settings;
        this.object = object;
        this.mean = experiment.mean();
        this.profiles = portfolio.profiles(WHOLE);
    }

    BichRun report(Tally tally, Stop stop) {
        Summary whole = new Summary(sample(WHOLE, tally, Repetition::total), methods, method -> Optional.empty());
        List<Column> columns = whole.columns();
        SegmentResult total = whole.result(settings.runOffPeriods());
        List<SegmentResult> segments = portfolio.isReservedBySegment()
                ? IntStream.range(0, books.size())
                        .parallel()
                        .mapToObj(book -> segment(book, tally, columns))
                        .toList()
                : List.of();
        List<String> warnings = new ArrayList<>(portfolio.warnings());
        warnings.addAll(similarityWarnings(total, segments));
        warnings.addAll(whole.inflationWarnings());
        priorWarning().ifPresent(warnings::add);
        stopWarning(tally, stop).ifPresent(warnings::add);
        Ranking ranking = new Ranking(columns);
        return new BichRun(
                new BichResult(
                        tally.size(),
                        tally.drawn(),
                        stop,
                        total,
                        segments,
                        ranking.pairs(),
                        ranking.inWords(tally.size()),
                        warnings,
                        profiles),
                columns);
    }

    private SegmentResult segment(int book, Tally tally, List<Column> whole) {
        Sample sample = sample(
                books.get(book).name(), tally, repetition -> repetition.books().get(book));
        return new Summary(sample, methods, method -> whole.get(method).failure()).result(settings.runOffPeriods());
    }

    private Sample sample(String name, Tally tally, Function<Repetition, Figures> part) {
        return new Sample(
                name,
                part.apply(object),
                part.apply(mean),
                tally.figures(part),
                settings.bounds().isPresent());
    }

    private static List<String> similarityWarnings(SegmentResult total, List<SegmentResult> segments) {
        List<String> warnings = new ArrayList<>();
        if (!total.similarity().similar()) {
            warnings.add(total.similarity().verdict());
        }
        List<String> unlike = segments.stream()
                .filter(segment -> !segment.similarity().similar())
                .map(segment -> "'" + segment.name() + "'")
                .toList();
        if (!unlike.isEmpty()) {
            warnings.add("The paid triangles of " + unlike.size() + " of the " + segments.size()
                    + " segments do not look" + " like their images: " + String.join(", ", unlike)
                    + ". Chance alone does this to one in twenty.");
        }
        return warnings;
    }

    private Optional<String> priorWarning() {
        List<String> labels = IntStream.range(0, methods.size())
                .filter(method -> books.stream().anyMatch(book -> book.takesPriors(method)))
                .mapToObj(method -> methods.get(method).spec().toString())
                .toList();
        String statement = settings.priorCv() == 0
                ? "are as good in every image as they are here. Allow for their error with --prior-cv"
                : String.format(
                        Locale.ROOT,
                        "have a coefficient of variation of %.3g%%, independently in each claim period",
                        100 * settings.priorCv());
        return labels.isEmpty()
                ? Optional.empty()
                : Optional.of("The MSEP of " + String.join(" and of ", labels)
                        + " rests on the statement that the priors or premiums " + statement + ".");
    }

    private static Optional<String> stopWarning(Tally tally, Stop stop) {
        String images = String.format(Locale.ROOT, "%,d images", tally.size());
        return switch (stop) {
            case CANCELLED -> Optional.of("The run was stopped early. The results rest on " + images + ".");
            case LIMIT_REACHED ->
                Optional.of("The wanted precision was not reached in " + images + ". Raise --max-repetitions.");
            case RUNNING, COMPLETED, PRECISION_REACHED -> Optional.empty();
        };
    }
}
