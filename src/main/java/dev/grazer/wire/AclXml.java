package dev.grazer.wire;

import dev.grazer.entity.AclRule;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** The element {@code EntityACL}. */
final class AclXml {
    private static final String GRANT = "Grant";
    private static final String DENY = "Deny";
    private static final String PERMISSION = "Permission";

    private AclXml() {}

    static List<AclRule> read(Tag tag) throws XMLStreamException {
        List<AclRule> rules = new ArrayList<>();
        while (tag.nextChild()) {
            if (tag.name().equals(GRANT) || tag.name().equals(DENY)) {
                // The attributes must be read before the children, as the order of the arguments has it.
                rules.add(new AclRule(
                        tag.name().equals(GRANT),
                        tag.isTrue("priority"),
                        tag.attribute("role"),
                        tag.attribute("username"),
                        tag.attribute("realm"),
                        permissions(tag)));
            } else {
                tag.skip();
            }
        }
        return rules;
    }

    private static List<String> permissions(Tag tag) throws XMLStreamException {
        List<String> permissions = new ArrayList<>();
        while (tag.nextChild()) {
            if (tag.name().equals(PERMISSION)) {
                permissions.add(tag.text("name"));
            }
            tag.skip();
        }
        return permissions;
    }

    static void write(XmlOutput out, List<AclRule> rules) {
        out.start("EntityACL");
        for (AclRule rule : rules) {
            out.start(rule.grants() ? GRANT : DENY)
                    .attribute("priority", rule.hasPriority())
                    .attribute("role", rule.role())
                    .attribute("username", rule.username())
                    .attribute("realm", rule.realm());
            rule.permissions()
                    .forEach(name ->
                            out.start(PERMISSION).attribute("name", name).end());
            out.end();
        }
        out.end();
    }
}
