package org.runoff.analysis.internal.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.runoff.core.internal.InputException;
import org.runoff.core.internal.Progress;
import org.runoff.io.internal.claims.ClaimImport;
import org.runoff.io.internal.claims.ClaimReader;
import org.runoff.model.internal.Studies;
import org.runoff.model.internal.study.DataSource;
import org.runoff.model.internal.study.SourceKind;
import org.runoff.model.internal.study.Study;
import org.runoff.model.internal.study.StudyPackage.Literals;

/** Loads a study's data, and does again only the steps whose inputs have changed. */
public final class DataLoader {

    private final SourceChecksums checksums = new SourceChecksums();
    private final Memo<ClaimImport> lastRead = new Memo<>();
    private final Memo<StudyData> lastValued = new Memo<>();

    public StudyData load(Study study, Path folder, Progress progress) {
        return load(study, folder, 0, progress);
    }

    /** Loads the data with some more diagonals of a triangle held back, which works for one that has no dates. */
    public StudyData load(Study study, Path folder, int diagonalsBack, Progress progress) {
        // The names of the files stand in the reconciliation, though they bear on no figure.
        String paths =
                study.getSources().stream().map(DataSource::getPath).toList().toString();
        StudyData valued =
                lastValued.get(beforeFactors(study, folder).add(paths).digest() + diagonalsBack, () -> {
                    Inputs inputs = new Inputs(study, folder, source -> checksum(source, folder), progress);
                    return value(inputs, paths, diagonalsBack);
                });
        return ChosenFactors.apply(study.getFactors(), valued);
    }

    /** A digest of all that the loaded data depends on. */
    public String fingerprint(Study study, Path folder) {
        return beforeFactors(study, folder).add(study.getFactors()).digest();
    }

    public String checksum(DataSource source, Path folder) {
        return checksums.of(source, folder);
    }

    /** Makes the next checksums come from the files' contents, whatever their times say. */
    public void forgetChecksums() {
        checksums.forget();
    }

    private StudyData value(Inputs inputs, String paths, int diagonalsBack) {
        Study study = inputs.study();
        Optional<DataSource> claims = Sources.single(study, SourceKind.CLAIMS);
        boolean hasTriangles = !Studies.sources(study, SourceKind.TRIANGLE).isEmpty();
        if (claims.isPresent() == hasTriangles) {
            throw new InputException(
                    hasTriangles
                            ? "The study has both claims and triangles. Keep the claims, which give every triangle."
                            : "The study has no data. Give it a claim file or a triangle.");
        }
        if (hasTriangles) {
            return new TriangleLoader(inputs).load(diagonalsBack);
        }
        Optional<DataSource> payments = Sources.single(study, SourceKind.PAYMENTS);
        List<DataSource> files =
                Stream.concat(claims.stream(), payments.stream()).toList();
        ClaimImport read = lastRead.get(
                ofSources(files, study, inputs.folder()).add(paths).digest(),
                () -> ClaimReader.read(
                        inputs.source(claims.get()),
                        payments.map(inputs::source),
                        Sources.backgroundColumns(study),
                        inputs.progress()));
        inputs.record(read.report(), files);
        return new ClaimLoader(inputs, read).load();
    }

    private Fingerprint beforeFactors(Study study, Path folder) {
        return ofSources(study.getSources(), study, folder)
                .add(study.getValuation())
                .add(study.getSegmentation())
                .add(study.getEconomics())
                .add(study, Literals.STUDY__AMENDMENTS);
    }

    private Fingerprint ofSources(List<DataSource> sources, Study study, Path folder) {
        Fingerprint fingerprint = new Fingerprint();
        sources.forEach(source -> fingerprint.add(source).add(checksum(source, folder)));
        Sources.backgroundColumns(study).forEach(fingerprint::add);
        return fingerprint;
    }
}
