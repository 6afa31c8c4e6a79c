package org.runoff.cli.internal.flags;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.Claim;
import org.runoff.model.internal.study.ExcludedRatio;
import org.runoff.model.internal.study.Study;
import org.runoff.model.internal.study.Treatment;
import org.runoff.model.internal.study.TypedFactor;
import picocli.CommandLine.Option;

/** Where the user overrules the data. */
public final class DecisionFlags {
    private static final Pattern RATIO = Pattern.compile("(.+):(\\d{1,4})");
    private static final Pattern FACTOR = Pattern.compile("(\\d{1,4})=(" + Converters.NUMBER + ")");

    @Option(
            names = "--exclude-ratio",
            paramLabel = "PERIOD:DEV",
            description =
                    "Leave out a claim period's link ratio from development period DEV, counted from 1, to the next.")
    List<String> ratios = new ArrayList<>();

    @Option(
            names = "--factor",
            paramLabel = "DEV=VALUE",
            description = "Use this factor from development period DEV to the next.")
    List<String> factors = new ArrayList<>();

    @Option(names = "--exclude-claim", paramLabel = "ID", description = "Leave out a claim.")
    List<String> claims = new ArrayList<>();

    public void applyTo(Study study) {
        ratios.forEach(text -> study.getFactors().getExcludedRatios().add(ratio(Reasoned.of(text))));
        factors.forEach(text -> study.getFactors().getTypedFactors().add(factor(Reasoned.of(text))));
        claims.forEach(text -> study.getAmendments().getClaims().add(claim(Reasoned.of(text))));
    }

    private static ExcludedRatio ratio(Reasoned typed) {
        Matcher parts = RATIO.matcher(typed.decision());
        if (!parts.matches()) {
            throw Pair.malformed("--exclude-ratio", typed.decision(), "2012:1");
        }
        ExcludedRatio ratio = Studies.FACTORY.createExcludedRatio();
        ratio.setPeriod(parts.group(1));
        ratio.setDevelopment(Integer.parseInt(parts.group(2)));
        ratio.setReason(typed.reason());
        return ratio;
    }

    private static TypedFactor factor(Reasoned typed) {
        Matcher parts = FACTOR.matcher(typed.decision());
        if (!parts.matches()) {
            throw Pair.malformed("--factor", typed.decision(), "9=1.015");
        }
        TypedFactor factor = Studies.FACTORY.createTypedFactor();
        factor.setDevelopment(Integer.parseInt(parts.group(1)));
        factor.setFactor(Converters.decimal(parts.group(2)));
        factor.setReason(typed.reason());
        return factor;
    }

    private static Claim claim(Reasoned typed) {
        Claim claim = Studies.FACTORY.createClaim();
        claim.setId(typed.decision());
        claim.setTreatment(Treatment.EXCLUDED);
        claim.setReason(typed.reason());
        return claim;
    }
}
