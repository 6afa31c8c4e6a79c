package org.runoff.cli.internal.flags;

import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.PriceLevel;
import org.runoff.model.internal.study.Study;
import picocli.CommandLine.Option;

/** The prices that results are stated in, and their discounting. */
public final class PriceFlags {

    @Option(
            names = "--prices",
            paramLabel = "LEVEL",
            description =
                    "With --price-index, state results at the prices of the valuation (the default) or the claim-period.")
    PriceLevel level = PriceLevel.VALUATION;

    @Option(
            names = "--future-inflation",
            paramLabel = "RATE",
            description = "Raise future payments by a yearly rate, such as 0.03 or 3%%.")
    @Nullable
    Double futureInflation;

    @Option(
            names = "--discount-rate",
            paramLabel = "RATE",
            description = "Discount the cash flows at a flat yearly rate.")
    @Nullable
    Double discountRate;

    public void applyTo(Study study) {
        study.getEconomics().setPriceLevel(level);
        study.getEconomics().setFutureInflation(futureInflation);
        study.getEconomics().setDiscountRate(discountRate);
    }
}
