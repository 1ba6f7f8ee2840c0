package dev.grazer.store.linkahead;

import dev.grazer.entity.Datatype;
import dev.grazer.store.Conventions;
import dev.grazer.text.InputException;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import dev.grazer.wire.XmlCharacters;

/** On a server, paths start with a slash, a time without a zone is in the server's, and all text must fit into XML. */
record ServerConventions(Values values) implements Conventions {
    @Override
    public String path(String path) {
        requireLegal("the path", path);
        return FileSearch.absolute(path);
    }

    @Override
    public Value value(Value item, Datatype datatype) {
        if (!(item instanceof TextValue)) {
            return item;
        }
        requireLegal("the text", item.text());
        return values.shownItem(item, datatype);
    }

    private static void requireLegal(String what, String text) {
        XmlCharacters.problem(what, text).ifPresent(problem -> {
            throw new InputException(problem + "; no LinkAhead server can take it");
        });
    }
}
