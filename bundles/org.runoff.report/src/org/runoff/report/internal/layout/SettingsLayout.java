package org.runoff.report.internal.layout;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.runoff.model.internal.MethodEntries;
import org.runoff.model.internal.study.DataSource;
import org.runoff.model.internal.study.MethodEntry;
import org.runoff.model.internal.study.Results;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.Study;
import org.runoff.report.internal.content.Section;

/** Everything that the user has set or decided, so that an auditor can repeat the study. */
public final class SettingsLayout {

    private SettingsLayout() {}

    public static List<Section> sections(Study study) {
        SectionBuilder settings = SectionBuilder.detail("Settings").add(methods(study));
        study.getSources().forEach(source -> settings.add(source(source)));
        settings.add(options(study.getValuation()).table("Valuation"));
        if (!study.getSegmentation().getColumns().isEmpty()) {
            settings.add(options(study.getSegmentation()).table("Segmentation"));
        }
        settings.add(options(study.getEconomics()).table("Prices and discounting"));
        addRunOptions(settings, study);
        return SectionBuilder.build(settings, DecisionLayout.section(study));
    }

    private static void addRunOptions(SectionBuilder settings, Study study) {
        Results results = study.getResults();
        if (results.getBich() != null || results.getCalibration() != null || results.getBacktest() != null) {
            settings.add(options(study.getBich()).table("BICH"));
        }
        if (results.getBootstrap() != null || results.getBacktest() != null) {
            settings.add(options(study.getBootstrap()).table("Bootstrap"));
        }
        Facts calibration = options(study.getCalibration());
        study.getCalibration()
                .getSweeps()
                .forEach(sweep -> calibration.add(sweep.getParameter(), String.join(", ", sweep.getValues())));
        settings.add(calibration.table("Calibration"))
                .add(options(study.getBacktest()).table("Back-test"));
    }

    private static TableBuilder methods(Study study) {
        return TableBuilder.listing(
                "Methods",
                MethodEntries.enabled(study),
                List.of(
                        Field.text("Method", MethodEntries::label),
                        Field.<MethodEntry>text(
                                "Specification",
                                entry -> MethodEntries.spec(entry).toString())));
    }

    private static TableBuilder source(DataSource source) {
        Facts facts = new Facts().add("File", Objects.requireNonNullElse(source.getPath(), "pasted into the study"));
        if (source.getKind() == SourceKind.TRIANGLE) {
            facts.add("Holds", source.getMeasure());
        }
        source.getColumns().forEach(column -> facts.add("Column for " + column.getRole(), column.getHeader()));
        source.getFilters().forEach(filter -> facts.add("Only where " + filter.getHeader() + " is", filter.getValue()));
        source.getOptions().forEach(option -> facts.add(Names.sentence(option.getName()), option.getValue()));
        return facts.table("Source of " + source.getKind().getLiteral().replace('-', ' '));
    }

    /** Read from the model, so that no option can be missing from a report. */
    private static Facts options(EObject options) {
        Facts facts = new Facts();
        for (EAttribute attribute : options.eClass().getEAllAttributes()) {
            facts.add(
                    Names.sentence(attribute.getName()),
                    switch (options.eGet(attribute)) {
                        case List<?> values ->
                            values.stream().map(String::valueOf).collect(Collectors.joining(", "));
                        case Boolean on -> on ? "yes" : "no";
                        case null, default -> options.eGet(attribute);
                    });
        }
        return facts;
    }
}
