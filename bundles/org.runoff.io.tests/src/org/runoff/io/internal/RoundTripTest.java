package org.runoff.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.runoff.core.internal.claims.Claims;
import org.runoff.core.internal.claims.ClaimsBuilder;
import org.runoff.io.internal.claims.ClaimImport;

/** A random portfolio, saved in a random form, reads back as the same portfolio without any option. */
class RoundTripTest extends Reading {

    private static final List<String> REGIONS =
            List.of("Sk\u00e5ne", "North, east", "a;b|c", "The \"Isles\"", "Total", "");

    @Test
    void anyFormGivesThePortfolioBack() throws IOException {
        for (int seed = 0; seed < Integer.getInteger("forms", 200); seed++) {
            Random random = new Random(31L * seed * seed + seed);
            Claims portfolio = portfolio(random);
            Source source = file("form-" + seed + ".csv", new RandomForm(random).write(portfolio));
            ClaimImport read = claims(source, "region");
            assertEquals(describe(portfolio), describe(read.claims()), source.name());
            assertEquals(List.of(), read.report().warnings());
        }
    }

    private static Claims portfolio(Random random) {
        ClaimsBuilder builder = new ClaimsBuilder(List.of("region"));
        for (int number = 0; number < 30; number++) {
            int occurred = random.nextInt(10_000, 12_000);
            int reported = occurred + random.nextInt(100);
            String id = "0".repeat(number % 3) + number / 3;
            int claim = builder.addClaim(
                    id, occurred, reported, random.nextBoolean() ? Claims.OPEN : reported + random.nextInt(900));
            builder.setAttribute(claim, 0, REGIONS.get(random.nextInt(REGIONS.size())));
            for (int payments = random.nextInt(4); payments > 0; payments--) {
                builder.addPayment(
                        claim,
                        reported + random.nextInt(900),
                        random.nextLong(-100_000, 1L << random.nextInt(5, 30)) / 100.0);
            }
        }
        return builder.build();
    }
}
