package dev.grazer.wire;

import dev.grazer.entity.Conversions;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.entity.State;
import dev.grazer.entity.VersionReference;
import dev.grazer.text.Messages;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Reads the entities of one document, and passes over all that it does not know. */
final class EntityReader {
    private static final Map<String, Role> ROLES =
            Arrays.stream(Role.values()).collect(Collectors.toMap(Role::label, Function.identity()));

    private final Tag tag;
    private final Direction direction;

    /** Thousands of records repeat the same few names and datatypes. */
    private final Map<String, String> words = new HashMap<>();

    private final Map<String, Datatype> datatypes = new HashMap<>();

    EntityReader(Tag tag, Direction direction) {
        this.tag = tag;
        this.direction = direction;
    }

    boolean standsOnEntity() {
        return ROLES.containsKey(tag.name())
                || tag.name().equals("Entity")
                || (direction == Direction.REQUEST && tag.name().equals(WireEntity.QUERY_TEMPLATE));
    }

    WireEntity entity() throws XMLStreamException {
        WireEntity read = head();
        Entity entity = read.entity();
        Content content = new Content(read.messages());
        while (tag.nextChild(content.text)) {
            switch (tag.name()) {
                case "Parent" -> parent(read);
                case "Property" -> property(read);
                case "Version" -> entity.setVersion(VersionXml.read(tag));
                case "EntityACL" -> entity.setAcl(AclXml.read(tag));
                case "State" -> {
                    entity.setState(new State(tag.text("model"), tag.text("name")));
                    other(read.messages());
                }
                default -> content.readChild();
            }
        }
        entity.setValue(typed(content.value(), entity.datatype()));
        return read;
    }

    private WireEntity head() throws XMLStreamException {
        Role role = ROLES.get(tag.name());
        VersionReference version =
                role == null ? VersionReference.parse(tag.text("id")).orElse(null) : null;
        Entity entity = new Entity(role == null ? Role.RECORD : role)
                .setId(version == null ? tag.number("id") : Long.valueOf(version.id()))
                .setName(tag.attribute("name"))
                .setDescription(tag.attribute("description"))
                .setDatatype(datatype())
                .setUnit(tag.attribute("unit"))
                .setPath(tag.attribute("path"))
                .setChecksum(tag.attribute("checksum"))
                .setSize(tag.number("size"));
        WireEntity read = role != null
                ? new WireEntity(entity)
                : tag.name().equals(WireEntity.QUERY_TEMPLATE)
                        ? WireEntity.queryTemplate(entity)
                        : WireEntity.withoutRole(entity);
        read.flags().putAll(RequestFlags.parse(tag.text("flag")));
        return read.setCuid(tag.attribute("cuid")).setUpload(tag.attribute("upload"));
    }

    private void parent(WireEntity owner) throws XMLStreamException {
        List<Parent> parents = owner.entity().parents();
        parents.add(new Parent(tag.number("id"), word("name"), inheritance()));
        List<Message> messages = new ArrayList<>();
        other(messages);
        messages.forEach(message -> owner.addParentMessage(parents.size() - 1, message));
    }

    private Inheritance inheritance() {
        return switch (RequestFlags.parse(tag.text("flag"))
                .getOrDefault("inheritance", "")
                .toUpperCase(Locale.ROOT)) {
            case "OBLIGATORY" -> Inheritance.OBLIGATORY;
            case "RECOMMENDED" -> Inheritance.RECOMMENDED;
            case "SUGGESTED", "ALL" -> Inheritance.SUGGESTED;
            default -> Inheritance.NONE;
        };
    }

    private void property(WireEntity owner) throws XMLStreamException {
        Long id = tag.number("id");
        String name = word("name");
        String description = word("description");
        Datatype datatype = datatype();
        String unit = word("unit");
        Importance importance = importance(owner.entity().role());
        List<Message> messages = new ArrayList<>();
        Value value = typed(new Content(messages).readAll(), datatype);

        List<Property> properties = owner.entity().properties();
        properties.add(new Property(id, name, description, datatype, unit, value, importance, List.of()));
        messages.forEach(message -> owner.addPropertyMessage(properties.size() - 1, message));
    }

    private Importance importance(Role owner) throws XMLStreamException {
        String written = tag.text("importance");
        if (written.isEmpty()) {
            return owner == Role.RECORD_TYPE ? Importance.RECOMMENDED : Importance.FIX;
        }
        try {
            return Importance.valueOf(written.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw tag.fault("the importance " + Messages.quote(written) + " is none of "
                    + Arrays.toString(Importance.values()));
        }
    }

    private @Nullable Datatype datatype() {
        String written = tag.text("datatype");
        return written.isEmpty() ? null : datatypes.computeIfAbsent(written, Datatype::of);
    }

    private @Nullable String word(String attribute) {
        String written = tag.attribute(attribute);
        return written == null ? null : words.computeIfAbsent(written, Function.identity());
    }

    /** Only a response is sure to state the datatype. It also repeats values that were refused, which stay text. */
    private Value typed(Value texts, @Nullable Datatype datatype) {
        if (direction == Direction.REQUEST || datatype == null) {
            return texts;
        }
        // Other servers may print what they would not accept, such as "inf".
        Datatype shape = texts instanceof ListValue ? datatype.asList() : datatype;
        return WireValues.parse(texts, shape)
                .or(() -> Conversions.toDatatype(texts, shape))
                .orElse(texts);
    }

    /** The Python client sends old messages back, so those of a request mean nothing. */
    private void other(List<Message> messages) throws XMLStreamException {
        if (direction == Direction.REQUEST) {
            tag.skip();
        } else {
            tag.collectMessages(messages);
        }
    }

    /** The value inside one element. */
    private final class Content {
        private final StringBuilder text = new StringBuilder();
        private final List<Value> items = new ArrayList<>();
        private final List<Message> messages;
        private @Nullable Value single;

        Content(List<Message> messages) {
            this.messages = messages;
        }

        Value readAll() throws XMLStreamException {
            while (tag.nextChild(text)) {
                readChild();
            }
            return value();
        }

        void readChild() throws XMLStreamException {
            if (tag.name().equals("Value")) {
                items.add(new Content(messages).readAll());
            } else if (tag.name().equals("EmptyString")) {
                single = Value.of("");
                tag.skip();
            } else if (direction == Direction.RESPONSE && standsOnEntity()) {
                WireEntity target = entity();
                target.allMessages().forEach(messages::add);
                single = target.entity();
            } else {
                other(messages);
            }
        }

        Value value() {
            if (!items.isEmpty()) {
                return new ListValue(items);
            }
            // Servers indent values. Other white space, such as a no-break space, belongs to the value.
            String trimmed = text.toString().trim();
            return !trimmed.isEmpty() ? Value.of(trimmed) : single != null ? single : NullValue.NULL;
        }
    }
}
