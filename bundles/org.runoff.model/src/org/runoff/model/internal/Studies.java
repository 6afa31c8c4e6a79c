package org.runoff.model.internal;

import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.runoff.model.internal.study.ColumnRole;
import org.runoff.model.internal.study.DataSource;
import org.runoff.model.internal.study.RowFilter;
import org.runoff.model.internal.study.Setting;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.Study;
import org.runoff.model.internal.study.StudyFactory;
import org.runoff.model.internal.study.Weight;

/** Makes studies and their small parts. */
public final class Studies {

    public static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

    private Studies() {}

    /** An empty study. Like a loaded one it has every section, so that no section needs a check for null. */
    public static Study create() {
        return completed(FACTORY.createStudy());
    }

    /** Adds the sections that a study lacks. */
    public static Study completed(Study study) {
        for (EReference section : study.eClass().getEAllContainments()) {
            if (!section.isMany() && !study.eIsSet(section)) {
                study.eSet(section, EcoreUtil.create(section.getEReferenceType()));
            }
        }
        return study;
    }

    public static DataSource source(SourceKind kind, String path) {
        DataSource source = FACTORY.createDataSource();
        source.setKind(kind);
        source.setPath(path);
        return source;
    }

    /** The study's sources of one kind. */
    public static List<DataSource> sources(Study study, SourceKind kind) {
        return study.getSources().stream()
                .filter(source -> source.getKind() == kind)
                .toList();
    }

    public static Setting setting(String name, String value) {
        Setting setting = FACTORY.createSetting();
        setting.setName(name);
        setting.setValue(value);
        return setting;
    }

    public static ColumnRole column(String role, String header) {
        ColumnRole column = FACTORY.createColumnRole();
        column.setRole(role);
        column.setHeader(header);
        return column;
    }

    public static RowFilter filter(String header, String value) {
        RowFilter filter = FACTORY.createRowFilter();
        filter.setHeader(header);
        filter.setValue(value);
        return filter;
    }

    public static Weight weight(String method, double share) {
        Weight weight = FACTORY.createWeight();
        weight.setMethod(method);
        weight.setWeight(share);
        return weight;
    }
}
