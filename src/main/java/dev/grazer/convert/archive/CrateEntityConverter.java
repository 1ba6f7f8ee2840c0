package dev.grazer.convert.archive;

import dev.grazer.convert.Children;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodePattern.Dot;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.PropertyPatterns;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;
import dev.grazer.text.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity of a crate, matched by its type and properties. */
final class CrateEntityConverter implements ReadingConverter<Crate.Entity> {
    private final @Nullable NodePattern type;
    private final PropertyPatterns properties;

    CrateEntityConverter(NodeSettings node) {
        type = node.pattern("match_entity_type", Dot.NOT_LINE_FEED).orElse(null);
        properties = new PropertyPatterns(node, "match_properties");
        if (node.firstOf("match", "match_name").isPresent()) {
            node.warnings().warn("match and match_name are ignored here; test \"@id\" under match_properties");
        }
    }

    @Override
    public Class<Crate.Entity> elementType() {
        return Crate.Entity.class;
    }

    @Override
    public boolean matches(Crate.Entity entity, Match match) {
        return matchesType(entity.node().all(GraphNode.TYPE), match)
                && properties.matches(entity.node().properties(), match);
    }

    private boolean matchesType(List<Value> types, Match match) {
        if (type == null) {
            return true;
        }
        return types.isEmpty()
                ? match.reject("it has no @type")
                : match.test(type, types.get(0).text());
    }

    @Override
    public Children children(Crate.Entity entity, Scope scope) {
        return Children.of(entity.children(scope));
    }
}
