package org.runoff.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.runoff.core.internal.Progress;
import org.runoff.core.internal.claims.Ledger;
import org.runoff.io.internal.claims.ClaimImport;
import org.runoff.io.internal.preview.Preview;
import org.runoff.io.internal.series.DiscountCurve;
import org.runoff.io.internal.series.PeriodValues;
import org.runoff.io.internal.series.PriceIndex;
import org.runoff.io.internal.triangles.TriangleReader;

/** Whatever happens to a valid file, reading it gives a result or a clear error. */
class MutationTest extends Reading {

    private static final int MUTATIONS = Integer.getInteger("mutations", 25);

    private void assertSurvives(Stream<String> originals, Consumer<Source> reading) {
        Random random = new Random(11);
        List<Boolean> refusals = new ArrayList<>();
        assertTimeoutPreemptively(
                Duration.ofMinutes(5),
                () -> originals.forEach(original -> {
                    for (int i = 0; i < MUTATIONS; i++) {
                        byte[] mutated = Mutations.of(original.getBytes(StandardCharsets.UTF_8), random);
                        Source source = file("data.csv", mutated, "skip-bad-lines=" + random.nextBoolean());
                        String shown = new String(mutated, StandardCharsets.UTF_8);
                        Mutations.isRefused(() -> Preview.of(source), shown);
                        refusals.add(Mutations.isRefused(() -> reading.accept(source), shown));
                    }
                }));
        assertEquals(Set.of(true, false), Set.copyOf(refusals));
    }

    @Test
    void claims() {
        assertSurvives(ClaimFormsTest.forms(), source -> {
            ClaimImport read = claims(source);
            Ledger payments = read.claims().payments();
            double sum = IntStream.range(0, payments.size())
                    .mapToDouble(payments::amount)
                    .sum();
            assertEquals(sum, read.report().reconciliations().get(0).used().amount(), 1e-9 * Math.abs(sum));
        });
    }

    @Test
    void triangles() {
        assertSurvives(TriangleFormsTest.forms(), source -> TriangleReader.read(source, Progress.NONE));
    }

    @Test
    void series() {
        List<String> years = List.of("2009", "2010");
        assertSurvives(
                Stream.of("year,premium\n2009,100\n2010,110.5\n", "1;100\n2;110\n"),
                source -> PeriodValues.read(source, Role.PREMIUM, Progress.NONE).forPeriods(years));
        assertSurvives(
                Stream.of("date,index\n01/01/2009,1.000\n01/04/2009,1.025\n"),
                source -> PriceIndex.read(source, Progress.NONE));
        assertSurvives(
                Stream.of("term,rate\n6M,1.5%\n1,2%\n10Y,3%\n"), source -> DiscountCurve.read(source, Progress.NONE));
    }
}
