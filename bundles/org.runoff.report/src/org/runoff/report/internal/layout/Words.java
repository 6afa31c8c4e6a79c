package org.runoff.report.internal.layout;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.runoff.model.internal.study.Basis;
import org.runoff.model.internal.study.DataSummary;
import org.runoff.model.internal.study.PeriodGrain;
import org.runoff.model.internal.study.Run;
import org.runoff.model.internal.study.Standing;

/** Puts settings and counts into the words of a caption. */
final class Words {

    private Words() {}

    /** Such as "1 claim" or "9,811 claims". */
    static String count(long count, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", count, thing, count == 1 ? "" : "s");
    }

    static String periods(int count, PeriodGrain grain) {
        return count(
                count,
                switch (grain) {
                    case INFERRED -> "period";
                    case FOUR_MONTHS -> "four-month period";
                    case MONTH, QUARTER, HALF_YEAR, YEAR -> grain.getLiteral();
                });
    }

    /** What a run was about, in a sentence. */
    static String scope(Run run) {
        DataSummary data = run.getData();
        if (data == null) {
            return "";
        }
        StringBuilder text = new StringBuilder(data.getBasis() == Basis.PAID ? "Paid" : "Incurred")
                .append(" amounts of ")
                .append(periods(data.getPeriods(), data.getGrain()));
        if (data.getValuationDate() != null) {
            text.append(" to ").append(data.getValuationDate());
        }
        if (data.getTailPeriods() > 0) {
            text.append(", with a tail of ").append(data.getTailPeriods());
        }
        if (data.getReportedClaims() != null) {
            text.append("; ").append(count(data.getReportedClaims(), "claim"));
        }
        return text.append('.').toString();
    }

    static String sampling(long repetitions, long seed) {
        return " " + count(repetitions, "repetition") + ", seed " + seed + ".";
    }

    static String standing(Standing standing) {
        return standing.getLiteral().replace('-', ' ');
    }

    /** A sentence with the name of what it is about, unless it starts with that already. */
    static String about(String subject, String sentence) {
        return sentence.startsWith(subject) ? sentence : subject + ": " + sentence;
    }

    static @Nullable String textOf(@Nullable Object value) {
        return value == null ? null : value.toString();
    }
}
