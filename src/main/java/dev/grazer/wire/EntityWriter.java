package dev.grazer.wire;

import dev.grazer.entity.AclRule;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.State;
import dev.grazer.entity.Version;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.util.List;

/** Writes entities. A value comes before all other children, because the Python client reads no later text. */
record EntityWriter(XmlOutput out, Direction direction) {
    void write(WireEntity sent) {
        Entity entity = sent.entity();
        out.start(sent.tag())
                .attribute("id", sent.idText())
                .attribute("cuid", sent.cuid())
                .attribute("name", entity.name())
                .attribute("description", entity.description())
                .attribute("datatype", entity.datatype())
                .attribute("unit", entity.unit())
                .attribute("path", entity.path())
                .attribute("size", entity.size())
                .attribute("checksum", entity.checksum())
                .attribute("upload", sent.upload())
                .attribute("flag", sent.flags().isEmpty() ? null : RequestFlags.format(sent.flags()));
        value(entity.value());
        standing(sent);
        for (int i = 0; i < entity.parents().size(); i++) {
            parent(entity.parents().get(i), sent.messagesOfParent(i));
        }
        for (int i = 0; i < entity.properties().size(); i++) {
            property(entity.properties().get(i), sent.messagesOfProperty(i));
        }
        out.messages(sent.messages());
        if (direction == Direction.RESPONSE) {
            XmlCharacters.problem(entity)
                    .ifPresent(problem -> out.messages(
                            List.of(Message.warning(0, "The entity is shown with U+FFFD where " + problem))));
        }
        out.end();
    }

    private void standing(WireEntity sent) {
        Entity entity = sent.entity();
        Version version = entity.version();
        if (version != null) {
            VersionXml.write(out, version, sent.hasCompleteHistory());
        }
        if (!sent.permissions().isEmpty()) {
            out.start("Permissions");
            sent.permissions()
                    .forEach(name ->
                            out.start("Permission").attribute("name", name).end());
            out.end();
        }
        State state = entity.state();
        if (state != null) {
            out.start("State")
                    .attribute("model", state.model())
                    .attribute("name", state.name())
                    .end();
        }
        List<AclRule> acl = entity.acl();
        if (acl != null) {
            AclXml.write(out, acl);
        }
    }

    private void parent(Parent parent, List<Message> messages) {
        out.start("Parent")
                .attribute("id", parent.id())
                .attribute("name", parent.name())
                .attribute("flag", direction == Direction.REQUEST ? "inheritance:" + parent.inheritance() : null);
        out.messages(messages);
        out.end();
    }

    private void property(Property property, List<Message> messages) {
        out.start("Property")
                .attribute("id", property.id())
                .attribute("name", property.name())
                .attribute("description", property.description())
                .attribute("datatype", property.datatype())
                .attribute("unit", property.unit())
                .attribute("importance", property.importance())
                .attribute("flag", "inheritance:FIX");
        value(property.value());
        out.messages(messages);
        out.end();
    }

    private void value(Value value) {
        if (value instanceof ListValue list) {
            for (Value item : list.items()) {
                out.start("Value");
                value(item);
                out.end();
            }
        } else if (value instanceof Entity target && direction == Direction.RESPONSE) {
            write(new WireEntity(target));
        } else if (value instanceof FloatValue number && direction == Direction.RESPONSE) {
            out.text(WireValues.asJavaPrints(number));
        } else if (!value.isNull()) {
            String text = WireValues.text(value);
            // White space alone would be read as null.
            if (XmlCharacters.replaceIllegal(text).trim().isEmpty()) {
                out.start("EmptyString").end();
            } else {
                out.text(text);
            }
        }
    }
}
