package dev.grazer.convert.draft;

import dev.grazer.convert.draft.ModelDraft.DraftedType;
import dev.grazer.convert.draft.survey.FieldName;
import dev.grazer.convert.draft.survey.LinkFinder;
import dev.grazer.convert.draft.survey.LinkTarget;
import dev.grazer.convert.draft.survey.SeenStructure;
import dev.grazer.convert.draft.text.NodeText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The record types that references lead to. They are named before any node is written, since a reference may come first. */
final class LinkedTypes {
    /** The records are identified by a reference to the scope, and by their key. */
    record LinkedType(DraftedType type, DraftedType scope, String keyProperty) {}

    private final LinkFinder finder;
    private final Map<LinkTarget, LinkedType> links = new HashMap<>();
    private final Map<SeenStructure, LinkedType> byRows = new HashMap<>();
    private final Map<SeenStructure, String> keyProperties = new HashMap<>();

    LinkedTypes(LinkFinder finder) {
        this.finder = finder;
    }

    void add(LinkTarget target, DraftedType type, DraftedType scope) {
        SeenStructure rows = target.rows();
        String property = type.use(scope);
        LinkedType link;
        if (rows == null) {
            link = new LinkedType(type, scope, type.ownName());
        } else {
            FieldName key = rows.key().get(0);
            SeenStructure cells = rows.single(key).orElseThrow();
            link = new LinkedType(
                    type,
                    scope,
                    keyProperty(
                            cells,
                            () -> type.propertyOrAttribute(
                                    key.name(), cells.type().datatype())));
            byRows.put(rows, link);
        }
        type.identifyBy(List.of(property, link.keyProperty()));
        links.put(target, link);
    }

    Optional<LinkedType> linkOf(SeenStructure field) {
        return finder.targetOf(field).map(links::get);
    }

    /** The type of these rows, if references lead to them. The node that makes them gets what identifies them. */
    Optional<DraftedType> typeOf(SeenStructure rows, NodeText node) {
        Optional<LinkedType> link = Optional.ofNullable(byRows.get(rows));
        link.ifPresent(found -> FieldNodes.refer(found.type(), found.scope(), node));
        return link.map(LinkedType::type);
    }

    /** What identifies the records of a type along with their key, if references lead to them. */
    Optional<DraftedType> scopeOf(DraftedType type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(LinkedType::scope)
                .findFirst();
    }

    /** The property of a column that is a key. */
    Optional<String> keyProperty(SeenStructure cells) {
        return Optional.ofNullable(keyProperties.get(cells));
    }

    /** The same, which is made if the column has none yet. */
    String keyProperty(SeenStructure cells, Supplier<String> newProperty) {
        return keyProperties.computeIfAbsent(cells, unused -> newProperty.get());
    }
}
