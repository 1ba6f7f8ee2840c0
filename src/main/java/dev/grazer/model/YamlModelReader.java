package dev.grazer.model;

import static dev.grazer.text.Messages.didYouMean;
import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Importance;
import dev.grazer.store.Store;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import dev.grazer.text.yaml.YamlEntries;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlNode.Mapping;
import dev.grazer.text.yaml.YamlNode.Scalar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks a YAML model and gathers its entries by name. {@link YamlEntities} then makes entities of them. */
final class YamlModelReader {
    private static final String EXTERN = "extern";

    // The Python tools look at blocks in this order, and the first entry with a datatype decides the role.
    private static final List<Importance> DECIDING_ORDER =
            List.of(Importance.RECOMMENDED, Importance.SUGGESTED, Importance.OBLIGATORY);

    private final @Nullable Store store;
    private final Warnings warnings;
    private final Map<String, Declaration> declarations = new LinkedHashMap<>();

    YamlModelReader(@Nullable Store store, Warnings warnings) {
        this.store = store;
        this.warnings = warnings;
    }

    List<ModelEntity> read(YamlNode document) {
        if (!(document instanceof Mapping root)) {
            throw document.mustBe("a data model", "a mapping from names to definitions");
        }
        List<YamlNode.Entry> entries = named(root);
        entries.stream().filter(entry -> entry.name().equals(EXTERN)).forEach(this::readExtern);
        entries.stream()
                .filter(entry -> !entry.name().equals(EXTERN))
                .forEach(entry -> read(new ModelEntry(entry, null)));
        return new YamlEntities(declarations, store != null, warnings).build();
    }

    private void readExtern(YamlNode.Entry entry) {
        List<Place> externs = new ModelEntry(entry, null).names(EXTERN, entry.value());
        if (externs.isEmpty()) {
            return;
        }
        if (store == null) {
            throw externs.get(0).fault("is listed under extern, so a store is needed; name one with --store");
        }
        StoredModel stored =
                new StoredModel(store, externs.stream().map(Place::entity).toList());
        externs.forEach(place -> declarations.put(place.entity(), new Declaration(place, stored.extern(place))));
    }

    private void read(ModelEntry entry) {
        Declaration declaration =
                declarations.computeIfAbsent(entry.name(), unused -> new Declaration(entry.place(), null));
        declaration.add(entry);
        checkKeys(entry, declaration.isDefinedBy(entry));
        if (entry.importance().isEmpty()) {
            warnOfWhatOnlyUsesHave(entry);
        }
        if (declaration.isDefinedBy(entry)) {
            readBlocks(entry, declaration);
        }
    }

    private void checkKeys(ModelEntry entry, boolean defines) {
        for (YamlNode.Entry key : entry.keys()) {
            Place place = entry.place().at(key.key().where());
            if (!Keywords.ALL.contains(key.name())) {
                String problem = "unknown keyword " + quote(key.name()) + didYouMean(key.name(), Keywords.ALL);
                if (!entry.isListEntry()) {
                    throw place.fault(problem);
                }
                place.warn(warnings, problem);
            } else if (!defines && !Keywords.OF_LIST_ENTRY.contains(key.name())) {
                place.warn(warnings, key.name() + " is ignored beside a list datatype; move it to the definition");
            }
        }
    }

    private void warnOfWhatOnlyUsesHave(ModelEntry entry) {
        if (entry.has(Keywords.IMPORTANCE)) {
            entry.placeOf(Keywords.IMPORTANCE).warn(warnings, "importance has no effect at the top level");
        }
        if (entry.isMention() && !entry.value().isNull()) {
            entry.place().warn(warnings, "the value " + quote(entry.value().text()) + " is ignored at the top level");
        }
    }

    private void readBlocks(ModelEntry owner, Declaration declaration) {
        Map<Importance, List<ModelEntry>> blocks = new LinkedHashMap<>();
        for (YamlNode.Entry key : owner.keys()) {
            Importance importance = Keywords.BLOCKS.get(key.name());
            if (importance != null && !key.value().isNull()) {
                blocks.put(importance, entriesOfBlock(owner, key, importance));
            }
        }
        blocks.values().forEach(declaration.uses()::addAll);
        for (Importance importance : DECIDING_ORDER) {
            blocks.getOrDefault(importance, List.of()).forEach(this::read);
        }
    }

    private List<ModelEntry> entriesOfBlock(ModelEntry owner, YamlNode.Entry block, Importance importance) {
        if (!(block.value() instanceof Mapping mapping)) {
            throw owner.mustBe(block.name(), "a mapping with one \"name:\" for each property", block.value());
        }
        List<ModelEntry> entries = new ArrayList<>();
        for (YamlNode.Entry entry : named(mapping)) {
            Place place = owner.place().at(entry.key().where());
            String misplaced = "the keyword " + quote(entry.name()) + " cannot name a property in " + block.name();
            if (entry.name().equals(Keywords.UNIT)) {
                place.warn(warnings, misplaced + ", so it is skipped; check its indentation");
            } else if (isReserved(entry.name())) {
                throw place.fault(misplaced + "; check its indentation");
            } else {
                entries.add(new ModelEntry(entry, importance));
            }
        }
        return entries;
    }

    private static boolean isReserved(String name) {
        return Keywords.ALL.contains(name) && !name.equals(Keywords.PARENT) && !name.equals(Keywords.ENUM_NAMES);
    }

    /** The entries under the names of their entities, each name once. */
    private List<YamlNode.Entry> named(Mapping mapping) {
        return YamlEntries.distinct(
                mapping.entries().stream()
                        .map(entry -> new YamlNode.Entry(nameOf(entry.key()), entry.value()))
                        .toList(),
                warnings);
    }

    private Scalar nameOf(Scalar key) {
        String name = key.value().text();
        if (name.isEmpty()) {
            throw new InputException(key.where(), "the name of an entity must not be empty");
        }
        if (key.asText().isEmpty()) {
            warnings.warn(
                    key.where(),
                    "YAML does not read the name " + key.written() + " as text"
                            + (name.equals(key.written()) ? "" : ", so the entity is named " + quote(name))
                            + "; put it in quotes");
        }
        return Scalar.text(name, key.where());
    }
}
