package org.runoff.report.internal.layout;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.runoff.model.internal.Numbers;
import org.runoff.model.internal.study.Booking;
import org.runoff.model.internal.study.Claim;
import org.runoff.model.internal.study.ExcludedRatio;
import org.runoff.model.internal.study.Study;
import org.runoff.model.internal.study.TypedFactor;
import org.runoff.report.internal.content.Kind;

/** Where the user has overruled the data or a method, and why. */
final class DecisionLayout {

    private DecisionLayout() {}

    static SectionBuilder section(Study study) {
        return SectionBuilder.detail("Decisions")
                .add(TableBuilder.listing(
                        "Excluded link ratios",
                        study.getFactors().getExcludedRatios(),
                        List.of(
                                Field.text("Period", ExcludedRatio::getPeriod),
                                Field.<ExcludedRatio>text("Development", ratio -> step(ratio.getDevelopment())),
                                Field.text("Segment", ExcludedRatio::getSegment),
                                Field.text("Reason", ExcludedRatio::getReason))))
                .add(TableBuilder.listing(
                        "Typed factors",
                        study.getFactors().getTypedFactors(),
                        List.of(
                                Field.<TypedFactor>text("Development", factor -> step(factor.getDevelopment())),
                                Field.of("Factor", Kind.RATIO, TypedFactor::getFactor),
                                Field.text("Segment", TypedFactor::getSegment),
                                Field.text("Reason", TypedFactor::getReason))))
                .add(TableBuilder.listing(
                        "Excluded and corrected claims",
                        study.getAmendments().getClaims(),
                        List.of(
                                Field.text("Claim", Claim::getId),
                                Field.<Claim>text(
                                        "Treatment",
                                        claim -> claim.getTreatment().getLiteral()),
                                Field.text("Reason", Claim::getReason))))
                .add(TableBuilder.listing(
                        "Bookings",
                        study.getBookings(),
                        List.of(
                                Field.<Booking>text(
                                        "Period",
                                        booking -> Objects.requireNonNullElse(booking.getPeriod(), "Any other")),
                                Field.text("Methods", DecisionLayout::weights),
                                Field.of("Typed amount", Kind.EXACT_AMOUNT, Booking::getAmount),
                                Field.text("Reason", Booking::getReason))));
    }

    private static String step(int development) {
        return development + " to " + (development + 1);
    }

    private static String weights(Booking booking) {
        return booking.getWeights().stream()
                .map(weight -> Numbers.text(weight.getWeight()) + " × " + weight.getMethod())
                .collect(Collectors.joining(" + "));
    }
}
