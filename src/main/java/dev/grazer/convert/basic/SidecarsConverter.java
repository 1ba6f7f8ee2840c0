package dev.grazer.convert.basic;

import dev.grazer.convert.Children;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;
import dev.grazer.element.PathElement;
import dev.grazer.element.ValueElement;
import dev.grazer.text.value.MappingValue;
import java.util.List;

/** A file or folder that is not opened. Its one child is the mapping that it inherits from the files around it. */
final class SidecarsConverter implements ReadingConverter<PathElement> {
    private final NodePattern name;
    private final Deferred<InheritedFiles> sidecars;

    SidecarsConverter(NodeSettings node) {
        name = node.requiredPattern("match");
        sidecars = node.deferred(() -> {
            InheritedFiles files = new InheritedFiles(node, DocumentConverter::readJson);
            if (files.isEmpty()) {
                throw node.missing("inherit");
            }
            return files;
        });
    }

    @Override
    public Class<PathElement> elementType() {
        return PathElement.class;
    }

    @Override
    public boolean matches(PathElement data, Match match) {
        return match.test(name, data.name());
    }

    @Override
    public boolean onlyLists() {
        return true;
    }

    @Override
    public Children children(PathElement data, Scope scope) {
        MappingValue inherited = sidecars.get().under(MappingValue.EMPTY, scope, data.name()::equals);
        return Children.of(List.of(ValueElement.of(data.name() + "_child_dict", inherited)));
    }
}
