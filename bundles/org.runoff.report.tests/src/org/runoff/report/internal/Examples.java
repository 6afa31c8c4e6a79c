package org.runoff.report.internal;

import static org.runoff.model.internal.Studies.FACTORY;

import java.time.LocalDate;
import java.util.List;
import org.runoff.model.internal.Numbers;
import org.runoff.model.internal.Rows;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.BichRow;
import org.runoff.model.internal.study.BichRun;
import org.runoff.model.internal.study.CashFlow;
import org.runoff.model.internal.study.DataSummary;
import org.runoff.model.internal.study.Distribution;
import org.runoff.model.internal.study.FileSummary;
import org.runoff.model.internal.study.MethodBich;
import org.runoff.model.internal.study.MethodReserve;
import org.runoff.model.internal.study.PeriodGrain;
import org.runoff.model.internal.study.ReserveRow;
import org.runoff.model.internal.study.ReserveRun;
import org.runoff.model.internal.study.Study;
import org.runoff.model.internal.study.Tally;

/** Small studies with round figures, built without running any method. */
public final class Examples {
    /** Text that would be a formula in a spreadsheet and a script in a browser. */
    public static final String HOSTILE = "=1+1 <script>alert(\"&\")</script>";

    private Examples() {}

    /** Two methods on two claim periods and two segments, and a third method that failed. */
    public static Study reserves() {
        Study study = Studies.create();
        study.setTitle(HOSTILE);
        ReserveRun run = FACTORY.createReserveRun();
        run.setData(data());
        MethodReserve failed = FACTORY.createMethodReserve();
        failed.setLabel("broken");
        failed.setFailure("It threw.");
        MethodReserve mack = method("mack", 1000.25, 3000.5);
        mack.getRows().forEach(row -> row.setRmsep(row.getReserve() / 4));
        mack.getWarnings().add("A sigma was extrapolated.");
        MethodReserve rdc = method("rdc:q0=5,w0=2", 2000, 6000);
        rdc.getRows().forEach(row -> row.setIbnr(row.getReserve() / 10));
        rdc.getCashFlows().add(cashFlow("2020", 5000));
        rdc.getCashFlows().add(cashFlow("2021", 3000));
        mack.getCashFlows().add(cashFlow("2020", 4000.75));
        run.getMethods().addAll(List.of(failed, mack, rdc));
        study.getResults().setReserve(run);
        return study;
    }

    private static DataSummary data() {
        Tally skipped = FACTORY.createTally();
        skipped.setReason("unreadable amount");
        skipped.setCount(2);
        skipped.setAmount(0.5);
        FileSummary file = FACTORY.createFileSummary();
        file.setPath("claims.csv");
        file.setChecksum("0123abcd");
        file.setLinesRead(1200);
        file.setAmountRead(20_000.5);
        file.setLinesUsed(1198);
        file.setAmountUsed(20_000);
        file.getLeftOut().add(skipped);
        DataSummary data = FACTORY.createDataSummary();
        data.setValuationDate(LocalDate.of(2019, 12, 31));
        data.setGrain(PeriodGrain.YEAR);
        data.setPeriods(2);
        data.getFiles().add(file);
        return data;
    }

    private static MethodReserve method(String label, double first, double second) {
        MethodReserve method = FACTORY.createMethodReserve();
        method.setLabel(label);
        addRows(method, null, first, second);
        addRows(method, "motor", first * 0.75, second * 0.75);
        addRows(method, HOSTILE, first * 0.25, second * 0.25);
        return method;
    }

    private static void addRows(MethodReserve method, String segment, double first, double second) {
        List<String> periods = List.of("2018", "2019", Rows.TOTAL);
        double[] reserves = {first, second, first + second};
        for (int index = 0; index < reserves.length; index++) {
            ReserveRow row = FACTORY.createReserveRow();
            row.setSegment(segment);
            row.setPeriod(periods.get(index));
            row.setPaid(index < 2 ? 10_000 : 20_000);
            row.setReserve(reserves[index]);
            method.getRows().add(row);
        }
    }

    private static CashFlow cashFlow(String period, double amount) {
        CashFlow flow = FACTORY.createCashFlow();
        flow.setPeriod(period);
        flow.setAmount(amount);
        return flow;
    }

    /** One method's total, whose outcome has the histogram 1, 4, 2 in bins of 10 from 100. */
    public static BichRun bich() {
        Distribution distribution = FACTORY.createDistribution();
        distribution.setFrom(100);
        distribution.setWidth(10);
        distribution.setCounts(Numbers.of(1, 4, 2));
        MethodBich method = FACTORY.createMethodBich();
        method.setLabel("chain-ladder");
        for (String period : List.of("2019", Rows.TOTAL)) {
            BichRow row = FACTORY.createBichRow();
            row.setPeriod(period);
            row.setReserve(115);
            row.setRmsep(6.0);
            row.setPercentiles(Numbers.of(101, 102, 103, 104, 110, 115, 120, 125, 126, 128, Double.NaN));
            method.getRows().add(row);
        }
        method.getRows().getLast().setDistribution(distribution);
        BichRun run = FACTORY.createBichRun();
        run.setData(data());
        run.setRepetitions(7);
        run.setAttempts(28);
        run.getMethods().add(method);
        Studies.create().getResults().setBich(run);
        return run;
    }
}
