package dev.grazer.sync.typed;

import dev.grazer.entity.Origin;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.Unit;
import dev.grazer.spill.ByteReader;
import dev.grazer.spill.ByteWriter;
import dev.grazer.spill.Numbering;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bytes of a typed record, apart from its kind, rule and unit. They mean nothing outside one crawl. */
final class RecordCodec {
    private static final int NULL = 0;
    private static final int TEXT = 1;
    private static final int INTEGER = 2;
    private static final int FLOAT = 3;
    private static final int BOOLEAN = 4;
    private static final int LIST = 5;
    private static final int KEY = 6;
    private static final int NAME = 7;

    private final DefinitionCache model;
    private final Numbering<String> nodes = new Numbering<>();
    private final ByteWriter out = new ByteWriter();

    RecordCodec(DefinitionCache model) {
        this.model = model;
    }

    /** The result holds until the next call. */
    ByteWriter encode(TypedRecord record) {
        String base = record.unit().path();
        out.reset().optionalText(record.id() == null ? null : record.id().toString());
        out.optionalText(record.name()).optionalText(record.description()).optionalText(record.path());
        write(record.origin(), base);
        out.number(record.facts().size());
        for (Fact fact : record.facts()) {
            out.number(fact.definition().index()).optionalText(fact.unit());
            write(fact.value());
            out.number(fact.origins().size());
            for (Origin origin : fact.origins()) {
                write(origin, base);
            }
        }
        return out;
    }

    TypedRecord decode(ByteReader in, int row, Kind kind, @Nullable IdentityRule rule, Unit unit) {
        String id = in.optionalText();
        String name = in.optionalText();
        String description = in.optionalText();
        String path = in.optionalText();
        Origin origin = origin(in, unit.path());
        Fact[] facts = new Fact[in.small()];
        for (int i = 0; i < facts.length; i++) {
            Definition definition = model.withIndex(in.small());
            String measuredIn = in.optionalText();
            facts[i] = new Fact(definition, value(in, definition), measuredIn, origins(in, unit.path()));
        }
        return new TypedRecord(
                row,
                kind,
                rule,
                id == null ? null : Long.valueOf(id),
                name,
                description,
                path,
                Arrays.asList(facts),
                origin,
                unit);
    }

    private void write(Origin origin, String base) {
        out.path(origin.file(), base).number(nodes.numberOf(origin.node()));
    }

    private Origin origin(ByteReader in, String base) {
        return new Origin(in.path(base), nodes.get(in.small()));
    }

    private List<Origin> origins(ByteReader in, String base) {
        int count = in.small();
        return count == 1
                ? List.of(origin(in, base))
                : Stream.generate(() -> origin(in, base)).limit(count).toList();
    }

    private void write(Value value) {
        if (value instanceof TextValue text) {
            out.number(TEXT).text(text.text());
        } else if (value instanceof IntegerValue integer) {
            out.number(INTEGER).number(integer.longValue());
        } else if (value instanceof FloatValue number) {
            out.number(FLOAT).bits(Double.doubleToRawLongBits(number.value()));
        } else if (value instanceof RecordKey key) {
            out.number(KEY).number(key.number());
        } else if (value instanceof BooleanValue truth) {
            out.number(BOOLEAN).number(truth.value() ? 1 : 0);
        } else if (value instanceof ListValue list) {
            out.number(LIST).number(list.items().size());
            list.items().forEach(this::write);
        } else if (value instanceof NameReference named) {
            out.number(NAME).text(named.name());
        } else if (value.isNull()) {
            out.number(NULL);
        } else {
            throw new IllegalArgumentException("no typed value: " + value);
        }
    }

    private static Value value(ByteReader in, Definition definition) {
        return switch (in.small()) {
            case TEXT -> Value.of(in.text());
            case INTEGER -> Value.of(in.number());
            case FLOAT -> Value.of(Double.longBitsToDouble(in.bits()));
            case KEY -> new RecordKey(in.number());
            case BOOLEAN -> Value.of(in.number() == 1);
            case NAME -> new NameReference(in.text(), definition.datatype().asSingle());
            case LIST -> {
                Value[] items = new Value[in.small()];
                Arrays.setAll(items, i -> value(in, definition));
                yield ListValue.of(items);
            }
            default -> NullValue.NULL;
        };
    }
}
