package dev.grazer.model;

import static dev.grazer.text.Messages.didYouMean;
import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlNode.Mapping;
import dev.grazer.text.yaml.YamlNode.Scalar;
import dev.grazer.text.yaml.YamlNode.Sequence;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One {@code name: ...} of a YAML model, at the top level or in a block of properties. */
final class ModelEntry {
    private static final Pattern LIST =
            Pattern.compile("list(?:<(.*)>|\\((.*)\\)|&lt;(.*)&gt;)", Pattern.CASE_INSENSITIVE);

    private final Place place;
    private final YamlNode node;
    private final @Nullable Importance block;

    /**
     * Wraps an entry.
     *
     * @param block the importance of the block that it stands in; null at the top level
     */
    ModelEntry(YamlNode.Entry entry, @Nullable Importance block) {
        this.place = new Place(entry.key().where(), entry.name());
        this.node = entry.value();
        this.block = block;
    }

    String name() {
        return place.entity();
    }

    Place place() {
        return place;
    }

    Place placeOf(String keyword) {
        return keys().stream()
                .filter(key -> key.name().equals(keyword))
                .findFirst()
                .map(key -> place.at(key.key().where()))
                .orElse(place);
    }

    boolean isTopLevel() {
        return block == null;
    }

    List<YamlNode.Entry> keys() {
        return node instanceof Mapping mapping ? mapping.entries() : List.of();
    }

    boolean has(String keyword) {
        return get(keyword).isPresent();
    }

    /** Whether the entry names an entity and says nothing about it. */
    boolean isMention() {
        return !(node instanceof Mapping) || (keys().size() == 1 && has(Keywords.IMPORTANCE));
    }

    boolean isListEntry() {
        return datatype().filter(Datatype::isList).isPresent();
    }

    Optional<Datatype> datatype() {
        return word(Keywords.DATATYPE).map(ModelEntry::parseDatatype);
    }

    /** The datatype, unless it only says that a RecordType is used as a list. */
    Optional<Datatype> datatypeOfProperty() {
        return datatype().filter(datatype -> !datatype.equals(new Datatype(name(), true)));
    }

    private static Datatype parseDatatype(String text) {
        Matcher list = LIST.matcher(text);
        if (!list.matches()) {
            return new Datatype(text, false);
        }
        return new Datatype(requireNonNullElse(list.group(1), Objects.toString(list.group(2), list.group(3))), true);
    }

    /** The importance of the use; empty at the top level, where there is no use. */
    Optional<Importance> importance() {
        Optional<Importance> own = word(Keywords.IMPORTANCE).map(this::parseImportance);
        return Optional.ofNullable(block).map(own::orElse);
    }

    private Importance parseImportance(String word) {
        return Keywords.BLOCKS.values().stream()
                .filter(importance -> importance.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() ->
                        unknownWord(Keywords.IMPORTANCE, word, List.of("obligatory", "recommended", "suggested")));
    }

    Optional<Role> role() {
        List<Role> roles = List.of(Role.RECORD_TYPE, Role.RECORD, Role.PROPERTY);
        return word(Keywords.ROLE)
                .map(word -> roles.stream()
                        .filter(role -> role.label().equals(word))
                        .findFirst()
                        .orElseThrow(() -> unknownWord(
                                Keywords.ROLE,
                                word,
                                roles.stream().map(Role::label).toList())));
    }

    private InputException unknownWord(String keyword, String word, List<String> known) {
        return placeOf(keyword)
                .fault("the " + keyword + " " + quote(word) + " is none of " + String.join(", ", known)
                        + didYouMean(word, known));
    }

    /** The value as written: after the name itself, or after {@code value}. */
    Value value() {
        YamlNode value = node instanceof Mapping ? get(Keywords.VALUE).orElse(null) : node;
        if (value instanceof Mapping) {
            throw mustBe(Keywords.VALUE, "a single value or a list", value);
        }
        return value == null ? NullValue.NULL : value.value();
    }

    /** A scalar as text; empty if the keyword is absent or null. */
    Optional<String> text(String keyword) {
        return get(keyword).filter(value -> !value.isNull()).map(value -> scalar(keyword, value));
    }

    /** A scalar that must not be null. */
    Optional<String> word(String keyword) {
        return get(keyword).map(value -> scalar(keyword, value));
    }

    private String scalar(String keyword, YamlNode value) {
        if (!(value instanceof Scalar) || value.isNull()) {
            throw mustBe(keyword, "a text", value);
        }
        return value.value().text();
    }

    /** The names in a list, each with its place. Null is an empty list. */
    List<Place> names(String keyword, YamlNode list) {
        if (list.isNull()) {
            return List.of();
        }
        if (!(list instanceof Sequence sequence)) {
            throw mustBe(keyword, "a list of names", list);
        }
        return sequence.items().stream().map(item -> nameIn(keyword, item)).toList();
    }

    /** Like {@link #names}, but one name needs no list. */
    List<Place> nameOrNames(String keyword, YamlNode value) {
        return value instanceof Scalar && !value.isNull() ? List.of(nameIn(keyword, value)) : names(keyword, value);
    }

    private Place nameIn(String keyword, YamlNode item) {
        if (!(item instanceof Scalar) || item.isNull() || item.value().text().isEmpty()) {
            throw mustBe("each item of " + keyword, "a name", item);
        }
        return new Place(item.where(), item.value().text());
    }

    InputException mustBe(String what, String expected, YamlNode found) {
        return place.at(found.where()).fault(found.mustBe(what, expected).problem());
    }

    Optional<YamlNode> get(String keyword) {
        return node instanceof Mapping mapping ? mapping.get(keyword) : Optional.empty();
    }
}
