package dev.grazer.convert.python;

import dev.grazer.convert.PropertyDraft;
import dev.grazer.convert.RecordDraft;
import dev.grazer.entity.Origin;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One record, and its content as Python last knew it. Only differences travel, in one form both ways, so that a list
 * which grows by an item for each file is not sent whole each time.
 *
 * <p>The head is the name, description, path, file, id and parents. Each property is the place that it had if it is
 * unchanged; that place and its further items; or its name, unit and value. A part without a change is null.
 */
final class MirroredRecord {
    private record Known(PropertyDraft property, @Nullable String unit, Value value) {
        Known(PropertyDraft property) {
            this(property, property.unit(), property.value());
        }
    }

    private final int number;
    private final RecordDraft record;
    private Value knownHead = NullValue.NULL;
    private List<Known> known = List.of();

    MirroredRecord(int number, RecordDraft record) {
        this.number = number;
        this.record = record;
    }

    int number() {
        return number;
    }

    RecordDraft record() {
        return record;
    }

    void forgetContent() {
        knownHead = NullValue.NULL;
        known = List.of();
    }

    /** The record, whether its news are its whole content, and the news. */
    Value offer() {
        return ListValue.of(record, Value.of(knownHead.isNull()), news());
    }

    /** The head and the properties, as far as Python does not know them. */
    Value news() {
        Value head = head();
        List<Known> now = record.properties().stream().map(Known::new).toList();
        List<Value> entries = new ArrayList<>(now.size());
        boolean changed = knownHead.isNull() || now.size() != known.size();
        for (int place = 0; place < now.size(); place++) {
            entries.add(entry(place, now.get(place)));
            changed |= !(entries.get(place) instanceof IntegerValue);
        }
        Value news = ListValue.of(
                head.equals(knownHead) ? NullValue.NULL : head, changed ? new ListValue(entries) : NullValue.NULL);
        knownHead = head;
        known = now;
        return news;
    }

    private Value head() {
        Long id = record.id();
        return ListValue.of(
                record.name(),
                record.description(),
                valueOf(record.path()),
                valueOf(record.file()),
                id == null ? NullValue.NULL : Value.of(id),
                new ListValue(record.parents()));
    }

    private Value entry(int place, Known now) {
        Known before = place < known.size() ? known.get(place) : null;
        if (before != null && before.property().equals(now.property()) && Objects.equals(before.unit(), now.unit())) {
            if (before.value().equals(now.value())) {
                return Value.of(place);
            }
            if (before.value() instanceof ListValue old
                    && now.value() instanceof ListValue list
                    && startsWith(list.items(), old.items())) {
                return ListValue.of(
                        Value.of(place),
                        new ListValue(list.items()
                                .subList(old.items().size(), list.items().size())));
            }
        }
        return ListValue.of(Value.of(now.property().name()), valueOf(now.unit()), now.value());
    }

    private static boolean startsWith(List<Value> items, List<Value> start) {
        return items.size() > start.size() && items.subList(0, start.size()).equals(start);
    }

    /** Makes the changes that Python reports. */
    void take(Value head, Value properties, Origin origin) {
        if (head instanceof ListValue attributes) {
            takeHead(attributes.items());
            knownHead = head();
        }
        if (properties instanceof ListValue entries) {
            record.retain(entries.items().stream()
                    .map(entry -> property(entry, origin))
                    .toList());
            known = record.properties().stream().map(Known::new).toList();
        }
    }

    private void takeHead(List<Value> head) {
        List<Consumer<Value>> setters = List.of(
                record::setName,
                record::setDescription,
                path -> record.setPath(textOf(path)),
                file -> record.setFile(textOf(file)),
                id -> record.setId(id.isNull() ? null : idOf(id)),
                parents -> record.setParents(((ListValue) parents)
                        .items().stream().map(this::checkedParent).toList()));
        List<Value> before = ((ListValue) head()).items();
        for (int i = 0; i < setters.size(); i++) {
            if (!head.get(i).equals(before.get(i))) {
                setters.get(i).accept(head.get(i));
            }
        }
    }

    private Value checkedParent(Value parent) {
        return parent instanceof TextValue ? parent : Value.of(idOf(parent));
    }

    private long idOf(Value id) {
        return Numbers.parseInteger(id.text())
                .filter(IntegerValue::fitsLong)
                .orElseThrow(() -> new InputException(
                        "gave " + record.key() + " or its parent the id " + Messages.quote(id.text())))
                .longValue();
    }

    private PropertyDraft property(Value entry, Origin origin) {
        if (!(entry instanceof ListValue change)) {
            return known.get(RecordMirror.asInt(entry)).property();
        }
        List<Value> parts = change.items();
        if (parts.size() > 2) {
            return record.add(parts.get(0).text(), parts.get(2), textOf(parts.get(1)), origin);
        }
        PropertyDraft list = known.get(RecordMirror.asInt(parts.get(0))).property();
        ((ListValue) parts.get(1)).items().forEach(item -> record.appendTo(list, item, origin));
        return list;
    }

    private static Value valueOf(@Nullable String text) {
        return text == null ? NullValue.NULL : Value.of(text);
    }

    private static @Nullable String textOf(Value value) {
        return value.isNull() ? null : value.text();
    }
}
