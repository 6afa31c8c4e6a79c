package org.runoff.methods.internal.schnieper;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.runoff.core.method.FuturePayments;
import org.runoff.core.method.PredictionError;
import org.runoff.methods.internal.Variances;
import org.runoff.methods.internal.Volumes;

/** The MSEP of Schnieper's reserves by the recursions of Liu and Verrall (2009), in their original version. */
record LiuVerrall(FuturePayments future, Volumes exposures, Parameters newClaims, Parameters oldClaims) {

    /**
     * One regression's figures by development period.
     *
     * @param variances of an increment, for each unit of its base
     * @param rateVariances of the estimated rates
     */
    record Parameters(IntToDoubleFunction rates, double[] variances, double[] rateVariances) {

        static Parameters of(Rates rates) {
            double[] variances = rates.unitVariances();
            return new Parameters(rates::at, variances, rates.rateVariances(variances));
        }

        double processVariance(int development, double base) {
            return base == 0 ? 0 : Math.abs(base) * variances[development];
        }
    }

    /** The whole MSEP, unless it rests on a variance that is unknown. */
    Optional<PredictionError> error() {
        return sum((first, end) -> processVariance(first, end) + estimationError(first, end));
    }

    Optional<PredictionError> processError() {
        return sum(this::processVariance);
    }

    private interface OfOrigins {
        double between(int first, int end);
    }

    private Optional<PredictionError> sum(OfOrigins msep) {
        double[] byOrigin = new double[future.known().origins()];
        Arrays.setAll(byOrigin, origin -> msep.between(origin, origin + 1));
        double total = msep.between(0, byOrigin.length);
        return Double.isFinite(total) ? Optional.of(new PredictionError(byOrigin, total)) : Optional.empty();
    }

    private double processVariance(int first, int end) {
        return IntStream.range(first, end).mapToDouble(this::processVariance).sum();
    }

    private double processVariance(int origin) {
        double variance = 0;
        for (int development = future.known().age(origin); development < future.developments(); development++) {
            variance = carried(variance, development, 0)
                    + oldClaims.processVariance(development, before(origin, development))
                    + newClaims.processVariance(development, exposures.of(origin));
        }
        return variance;
    }

    /** The claim periods share the estimated rates, so their sum develops as one amount. That gives the covariances. */
    private double estimationError(int first, int end) {
        double variance = 0;
        for (int development = 1; development < future.developments(); development++) {
            double amount = 0;
            double exposure = 0;
            for (int origin = first; origin < end; origin++) {
                if (future.known().age(origin) <= development) {
                    amount += before(origin, development);
                    exposure += exposures.of(origin);
                }
            }
            double growthVariance = oldClaims.rateVariances[development];
            variance = carried(variance, development, growthVariance)
                    + Variances.scaled(amount, growthVariance)
                    + Variances.scaled(exposure, newClaims.rateVariances[development]);
        }
        return variance;
    }

    private double carried(double variance, int development, double growthVariance) {
        double factor = 1 + oldClaims.rates.applyAsDouble(development);
        return variance == 0 ? 0 : (factor * factor + growthVariance) * variance;
    }

    /** The predicted cumulative amount at the start of a future development period. */
    private double before(int origin, int development) {
        double amount = future.known().latest(origin);
        for (int earlier = future.known().age(origin); earlier < development; earlier++) {
            amount += future.amount(origin, earlier);
        }
        return amount;
    }
}
