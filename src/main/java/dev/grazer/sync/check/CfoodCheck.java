package dev.grazer.sync.check;

import dev.grazer.cfood.Cfood;
import dev.grazer.entity.Entity;
import dev.grazer.model.DataModel;
import dev.grazer.model.ModelAdditions;
import dev.grazer.scan.tree.ConverterTree;
import dev.grazer.store.Store;
import dev.grazer.sync.CrawlSource;
import dev.grazer.sync.Requirements;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes in a cfood that show without any data. */
public final class CfoodCheck {
    private final CrawlSource source;
    private final Findings findings = new Findings();

    private CfoodCheck(CrawlSource source) {
        this.source = source;
    }

    /**
     * All that there is to say, by file and line. The identifiables are checked if the source has any, or has folders.
     *
     * @param store a store to rehearse in, to which the source's model is added; null to check against no model
     */
    public static List<Finding> run(CrawlSource source, Path workingDirectory, @Nullable Store store) {
        CfoodCheck check = new CfoodCheck(source);
        List<RecordSketch> records =
                check.findings.attempt(() -> check.checkNodes(workingDirectory)).orElse(List.of());
        Optional<List<Entity>> model =
                store == null ? Optional.empty() : check.findings.attempt(() -> check.model(store));
        model.ifPresent(definitions -> check.checkModel(records, definitions));
        if (source.identifiables() != null || !source.folders().isEmpty()) {
            check.checkIdentities(records, model.orElse(null));
        }
        return check.findings.sorted();
    }

    private List<RecordSketch> checkNodes(Path workingDirectory) {
        Cfood cfood = Cfood.load(source.cfood(), findings);
        return new NodeCheck(ConverterTree.vocabulary(cfood, workingDirectory, findings), findings)
                .check(cfood.nodes());
    }

    private List<Entity> model(Store store) {
        Store.Transaction neverCommitted = store.begin();
        try (neverCommitted) {
            if (source.model() != null) {
                ModelAdditions.apply(DataModel.read(source.model(), store, findings), store, findings);
            }
            return store.definitions();
        }
    }

    private void checkModel(List<RecordSketch> records, List<Entity> definitions) {
        records.forEach(new ModelCheck(Requirements.of(definitions, null, findings), findings)::check);
    }

    private void checkIdentities(List<RecordSketch> records, @Nullable List<Entity> model) {
        List<String> types = records.stream()
                .flatMap(record -> record.finalParents().stream())
                .flatMap(parents -> parents.names().stream())
                .map(RecordSketch.Use::name)
                .toList();
        findings.attempt(() -> model == null
                        ? Requirements.withoutModel(types, source.identifiables(), findings)
                        : Requirements.of(model, source.identifiables(), findings))
                .ifPresent(requirements -> {
                    List<String> possibleAncestors = requirements.identifiedTypes().stream()
                            .filter(entry -> model == null && types.stream().noneMatch(entry::equalsIgnoreCase))
                            .toList();
                    records.forEach(new IdentityCheck(requirements, possibleAncestors, findings)::check);
                });
    }
}
