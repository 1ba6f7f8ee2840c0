package dev.grazer.store.linkahead;

import dev.grazer.entity.Datatype;
import dev.grazer.store.Conventions;
import dev.grazer.text.InputException;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import dev.grazer.wire.XmlCharacters;
import java.util.Optional;

/**
 * On a server, paths start with a slash, a time without a zone is in the server's, and all must fit into XML and into
 * the server's database.
 */
record ServerConventions(Values values, ServerLimits limits, ServerLookups reading) implements Conventions {
    @Override
    public String path(String path) {
        requireLegal("the path", path);
        refuseIf(limits.ofPath(path));
        return FileSearch.absolute(path);
    }

    @Override
    public boolean isSamePath(String one, String other) {
        return reading.ignoresCaseOfPaths() ? FileSearch.key(one).equals(FileSearch.key(other)) : one.equals(other);
    }

    @Override
    public String name(String name) {
        refuseIf(limits.ofName(name));
        return name;
    }

    @Override
    public Value value(Value item, Datatype datatype) {
        if (item instanceof TextValue) {
            requireLegal("the text", item.text());
        }
        refuseIf(limits.ofItem(item, datatype));
        return item instanceof TextValue ? values.shownItem(item, datatype) : item;
    }

    private static void requireLegal(String what, String text) {
        refuseIf(XmlCharacters.problem(what, text).map(problem -> problem + "; no LinkAhead server can take it"));
    }

    private static void refuseIf(Optional<String> problem) {
        if (problem.isPresent()) {
            throw new InputException(problem.get());
        }
    }
}
