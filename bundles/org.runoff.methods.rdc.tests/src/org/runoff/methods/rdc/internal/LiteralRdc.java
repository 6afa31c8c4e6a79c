package org.runoff.methods.rdc.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Appendix A and B.5 of Rosenlund (2012) formula by formula, with no thought for speed. Everything counts from 1. */
final class LiteralRdc {
    private final List<PlainClaim> reported;
    private final int n;
    private final int q0;
    private final int w0;
    private final boolean usesOpenPayments;
    private final Map<Integer, Map<PlainClaim, Integer>> intervalsByDuration = new HashMap<>();

    LiteralRdc(List<PlainClaim> claims, int n, int q0, int w0, boolean usesOpenPayments) {
        this.n = n;
        this.q0 = q0;
        this.w0 = w0;
        this.usesOpenPayments = usesOpenPayments;
        reported = claims.stream().filter(claim -> observed(claim) >= 1).toList();
    }

    int observed(PlainClaim claim) {
        return n - claim.period() - claim.delay() + 2;
    }

    private boolean isClosed(PlainClaim claim) {
        return claim.life() <= observed(claim);
    }

    /** What a claim is expected to be paid in each period h from its report, (A.34). */
    double[] expectedPayments(PlainClaim claim) {
        int t = observed(claim);
        if (t < 1 || t >= n || isClosed(claim)) {
            return new double[n + 1];
        }
        List<PlainClaim> peers = peers(claim.delay(), t);
        Map<PlainClaim, Integer> q = intervalsByDuration.computeIfAbsent(t, this::intervals);
        TreeSet<Integer> withClosed =
                new TreeSet<>(peers.stream().filter(this::isClosed).map(q::get).toList());
        int own = merged(q.get(claim), withClosed);
        return expected(select(peers, peer -> merged(q.get(peer), withClosed) == own), t);
    }

    /** (A.30). */
    double[] expectedPaymentsOfUnreported(int w) {
        return expected(peers(w, 0), 0);
    }

    /** (A.31), by the usual factors on cumulative counts. */
    double expectedReports(int i, int w) {
        double count = reportedBy(i, n - i + 1);
        for (int j = n - i + 2; j < w; j++) {
            count *= reportFactor(j);
        }
        return count * (reportFactor(w) - 1);
    }

    private double reportFactor(int j) {
        double to = 0;
        double from = 0;
        for (int i = 1; i <= n - j + 1; i++) {
            to += reportedBy(i, j);
            from += reportedBy(i, j - 1);
        }
        return from == 0 ? 1 : to / from;
    }

    private int reportedBy(int i, int j) {
        return select(reported, claim -> claim.period() == i && claim.delay() <= j)
                .size();
    }

    private List<PlainClaim> alive(int t) {
        return select(reported, claim -> claim.life() > t && observed(claim) >= t);
    }

    private List<PlainClaim> peers(int w, int t) {
        return select(alive(t), claim -> Math.min(claim.delay(), w0) == Math.min(w, w0));
    }

    /** (A.5). */
    private Map<PlainClaim, Integer> intervals(int t) {
        List<PlainClaim> alive = alive(t);
        double[] sums = alive.stream().mapToDouble(claim -> claim.paidWithin(t)).toArray();
        Map<PlainClaim, Integer> intervals = new HashMap<>();
        for (PlainClaim claim : alive) {
            double own = claim.paidWithin(t);
            long atMost = Arrays.stream(sums).filter(sum -> sum <= own).count();
            intervals.put(claim, (int) ((q0 * atMost + sums.length - 1) / sums.length));
        }
        return intervals;
    }

    /** B.5. */
    private static int merged(int q, TreeSet<Integer> withClosed) {
        if (withClosed.floor(q) != null) {
            return withClosed.floor(q);
        }
        return withClosed.ceiling(q) != null ? withClosed.ceiling(q) : 1;
    }

    /** (A.13) to (A.15). */
    private double[] lifeProbabilities(List<PlainClaim> cell, int t) {
        double[] hazard = new double[n + 1];
        double[] p = new double[n + 1];
        for (int life = t + 1; life <= n; life++) {
            int lambda = life;
            int atRisk = select(cell, claim -> claim.life() >= lambda && observed(claim) >= lambda)
                    .size();
            hazard[life] = life == n ? 1 : ratio(closed(cell, life).size(), atRisk);
            p[life] = hazard[life];
            for (int k = t + 1; k < life; k++) {
                p[life] *= 1 - hazard[k];
            }
        }
        return p;
    }

    /** (A.28), by period. */
    private double[] expected(List<PlainClaim> cell, int t) {
        double[] p = lifeProbabilities(cell, t);
        double[] expected = new double[n + 1];
        for (int h = t + 1; h <= n; h++) {
            double[] means = meanPayments(cell, p, h);
            for (int life = h; life <= n; life++) {
                expected[h] += p[life] * means[life];
            }
        }
        return expected;
    }

    /** (A.22) to (A.27). */
    private double[] meanPayments(List<PlainClaim> cell, double[] p, int h) {
        double[] counts = new double[n + 1];
        double[] sums = new double[n + 1];
        for (int life = h; life <= n; life++) {
            counts[life] = closed(cell, life).size();
            sums[life] = paidIn(closed(cell, life), h);
        }
        for (int r = n - 1; usesOpenPayments && r >= h; r--) {
            int age = r;
            List<PlainClaim> open = select(cell, claim -> !isClosed(claim) && observed(claim) == age);
            double longer = Arrays.stream(p, r + 1, n + 1).sum();
            double denominator = 0;
            for (int nu = r + 1; nu <= n; nu++) {
                denominator += ratio(sums[nu] * ratio(p[nu], longer) * open.size(), counts[nu]);
            }
            for (int life = r + 1; life <= n; life++) {
                double openCount = ratio(p[life], longer) * open.size();
                sums[life] += denominator != 0
                        ? paidIn(open, h) / denominator * ratio(sums[life], counts[life]) * openCount
                        : ratio(p[life], longer) * paidIn(open, h);
                counts[life] += openCount;
            }
        }
        return IntStream.rangeClosed(0, n)
                .mapToDouble(life -> ratio(sums[life], counts[life]))
                .toArray();
    }

    private List<PlainClaim> closed(List<PlainClaim> cell, int life) {
        return select(cell, claim -> isClosed(claim) && claim.life() == life);
    }

    private static double paidIn(List<PlainClaim> claims, int h) {
        return claims.stream().mapToDouble(claim -> claim.payments()[h - 1]).sum();
    }

    private static List<PlainClaim> select(List<PlainClaim> claims, Predicate<PlainClaim> condition) {
        return claims.stream().filter(condition).toList();
    }

    private static double ratio(double numerator, double denominator) {
        return denominator == 0 ? 0 : numerator / denominator;
    }
}
