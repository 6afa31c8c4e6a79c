package org.runoff.bootstrap.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.runoff.core.method.FuturePayments;

/** The bootstrap world of some data: independent increments about the method's means, in the past and the future. */
final class World {
    private final Fit fit;
    private final BootstrapSettings settings;
    private final Noise noise;
    private final int origins;
    private final int horizon;
    private final double[][] futureMeans;
    private final double[][] futureScales;
    private final double[] reserves;
    private final double[] processVariances;

    private World(Fit fit, BootstrapSettings settings) {
        this.fit = fit;
        this.settings = settings;
        noise = noise(fit, settings);
        FuturePayments future = fit.future();
        origins = future.known().origins();
        horizon = future.known().developments() + fit.data().data().tailPeriods();
        futureMeans = new double[origins][];
        futureScales = new double[origins][];
        reserves = new double[origins + 1];
        processVariances = new double[origins + 1];
        for (int origin = 0; origin < origins; origin++) {
            int age = future.known().age(origin);
            futureMeans[origin] = new double[endOfOutcome(future, origin) - age];
            futureScales[origin] = new double[futureMeans[origin].length];
            for (int ahead = 0; ahead < futureMeans[origin].length; ahead++) {
                double mean = future.amount(origin, age + ahead);
                double scale = Fit.scale(mean, settings.power());
                futureMeans[origin][ahead] = mean;
                futureScales[origin][ahead] = scale;
                reserves[origin] += mean;
                processVariances[origin] += fit.dispersion() * scale * scale;
            }
        }
        Repetition.total(reserves, origins);
        Repetition.total(processVariances, origins);
    }

    static World of(PseudoData data, BootstrapSettings settings) {
        return new World(Fit.of(data, settings.power()), settings);
    }

    private static Noise noise(Fit fit, BootstrapSettings settings) {
        if (settings.scheme() == Scheme.PARAMETRIC) {
            return settings.power() == 1 ? Noise.poisson(fit.dispersion()) : Noise.gamma(fit.dispersion());
        }
        return Noise.resampling(
                settings.residualAdjustment() == ResidualAdjustment.HAT_MATRIX
                        ? new Leverages(fit).adjustedResiduals()
                        : fit.adjustedResiduals());
    }

    /** A pseudo-triangle: Björkwall, Hössjer and Ohlsson (2009), (3.8). */
    PseudoData drawPast(UniformRandomProvider random, Repetition repetition) {
        double[] means = fit.means();
        double[] scales = fit.scales();
        double[] amounts = repetition.amounts(means.length);
        int negative = 0;
        for (int cell : fit.cells()) {
            amounts[cell] = noise.draw(means[cell], scales[cell], random);
            negative += turnedNegative(means[cell], amounts[cell]);
        }
        repetition.negativeIncrements += negative;
        return fit.data().withAmounts(amounts);
    }

    /** The outcome less the reserve, (3.9). */
    void drawFuture(UniformRandomProvider random, Repetition repetition) {
        int negative = 0;
        for (int origin = 0; origin < origins; origin++) {
            double[] means = futureMeans[origin];
            double[] scales = futureScales[origin];
            double outcome = 0;
            for (int ahead = 0; ahead < means.length; ahead++) {
                double amount = noise.draw(means[ahead], scales[ahead], random);
                negative += turnedNegative(means[ahead], amount);
                outcome += amount;
            }
            repetition.process[origin] = outcome - reserves[origin];
        }
        repetition.negativeIncrements += negative;
        Repetition.total(repetition.process, origins);
    }

    /** Sets a pseudo-triangle's forecasts against the data's, and sums their powers as in (3.13). */
    void compare(FuturePayments forecast, Repetition repetition) {
        boolean squared = settings.power() == 2;
        int negative = 0;
        for (int origin = 0; origin < origins; origin++) {
            double[] means = futureMeans[origin];
            int age = forecast.known().age(origin);
            int cells = endOfOutcome(forecast, origin) - age;
            double reserve = 0;
            double powers = 0;
            for (int ahead = 0; ahead < cells; ahead++) {
                double mean = ahead < means.length ? means[ahead] : 0;
                double amount = forecast.amount(origin, age + ahead);
                negative += turnedNegative(mean, amount);
                reserve += amount;
                // Where the data's own forecast is a recovery, the variance grows as the amount falls.
                powers += amount * (squared ? amount : mean < 0 ? -1 : 1);
            }
            repetition.estimation[origin] = reserve - reserves[origin];
            repetition.powers[origin] = powers;
        }
        repetition.negativeMeans += negative;
        Repetition.total(repetition.estimation, origins);
        Repetition.total(repetition.powers, origins);
    }

    /** Where a claim period's cells that count end. Once the periods reach the end of the run-off, all cells count. */
    int endOfOutcome(FuturePayments forecast, int origin) {
        int periods = settings.outcomePeriods();
        int age = forecast.known().age(origin);
        return periods == 0 || periods >= horizon - age
                ? forecast.developments()
                : Math.min(age + periods, forecast.developments());
    }

    private static int turnedNegative(double mean, double amount) {
        return amount < 0 && mean >= 0 ? 1 : 0;
    }

    Fit fit() {
        return fit;
    }

    BootstrapSettings settings() {
        return settings;
    }

    /** By claim period, and then in total. */
    double[] reserves() {
        return reserves;
    }

    /** (3.16), for a claim period or the total. */
    double processVariance(int row) {
        return processVariances[row];
    }
}
