package dev.grazer.sync.typed;

import static dev.grazer.text.Messages.quote;

import dev.grazer.text.Names;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What identifies the records of each type, as the user wrote it. It is not yet checked against a data model. */
public final class IdentifiablesFile {
    /** Defines nothing. */
    public static final IdentifiablesFile NONE = new IdentifiablesFile(null, Map.of());

    static final String REFERENCED_BY = "is_referenced_by";

    private final @Nullable String shown;
    private final Map<String, Entry> entries;

    /** A name, and where it stands. */
    public record Word(String text, SourceLocation where) {}

    /** One {@code is_referenced_by}. */
    public record Referrers(List<Word> types, SourceLocation where) {}

    /** The items of one type. The record's name counts among the properties. */
    public record Entry(Word type, List<Word> properties, List<Referrers> referrers) {}

    private IdentifiablesFile(@Nullable String shown, Map<String, Entry> entries) {
        this.shown = shown;
        this.entries = entries;
    }

    public static IdentifiablesFile read(UserFile file, Warnings warnings) {
        YamlNode top = YamlReader.read(file, warnings);
        Map<String, Entry> entries = new LinkedHashMap<>();
        if (top instanceof YamlNode.Mapping mapping) {
            for (YamlNode.Entry written : mapping.entries()) {
                Entry earlier = entries.put(Names.fold(written.name()), readEntry(written, warnings));
                if (earlier != null) {
                    warnings.warn(
                            written.key().where(),
                            quote(written.name()) + " replaces the entry of line "
                                    + earlier.type().where().line());
                }
            }
        } else if (!top.isNull()) {
            throw top.mustBe("the identifiables", "a mapping from record types to lists");
        }
        return new IdentifiablesFile(file.shown(), entries);
    }

    /** The file's name; null if there is no file. */
    @Nullable
    String shown() {
        return shown;
    }

    public Collection<Entry> entries() {
        return entries.values();
    }

    @Nullable
    public Entry entryOf(String type) {
        return entries.get(Names.fold(type));
    }

    private static Entry readEntry(YamlNode.Entry entry, Warnings warnings) {
        if (!(entry.value() instanceof YamlNode.Sequence items)) {
            throw entry.value().mustBe("the entry " + quote(entry.name()), "a list such as [name]");
        }
        List<Word> properties = new ArrayList<>();
        List<Referrers> referrers = new ArrayList<>();
        for (YamlNode item : items.items()) {
            if (item instanceof YamlNode.Mapping mapping) {
                for (YamlNode.Entry key : mapping.entries()) {
                    if (key.name().equalsIgnoreCase(REFERENCED_BY)) {
                        referrers.add(readReferrers(key.value()));
                    } else {
                        properties.add(new Word(key.name(), key.key().where()));
                    }
                }
            } else if (item.asText().filter(REFERENCED_BY::equalsIgnoreCase).isPresent()) {
                // The Python crawler takes it too, until a record needs the entry.
                warnings.warn(
                        item.where(),
                        REFERENCED_BY + " needs a list of types, as in \"" + REFERENCED_BY + ": [Plate]\"");
                referrers.add(new Referrers(List.of(), item.where()));
            } else {
                properties.add(
                        readWord(item, "an item of " + quote(entry.name()), "a property's name or " + REFERENCED_BY));
            }
        }
        return new Entry(new Word(entry.name(), entry.key().where()), properties, referrers);
    }

    private static Referrers readReferrers(YamlNode node) {
        if (!(node instanceof YamlNode.Sequence types)) {
            throw node.mustBe(REFERENCED_BY, "a list of record types");
        }
        return new Referrers(
                types.items().stream()
                        .map(type -> type instanceof YamlNode.Scalar name
                                ? new Word(name.written(), name.where())
                                : readWord(type, "an item of " + REFERENCED_BY, "a record type's name"))
                        .toList(),
                node.where());
    }

    private static Word readWord(YamlNode node, String what, String expected) {
        return new Word(node.asText().orElseThrow(() -> node.mustBe(what, expected)), node.where());
    }
}
