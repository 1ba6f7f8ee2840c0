package dev.grazer.cql;

import java.util.function.Predicate;

/** How a query names entities: by a text with stars, or by a regular expression. */
public sealed interface NamePattern permits TextPattern, NameRegex {
    /** Tests a name that {@link dev.grazer.text.Names#fold} has put into lower case. */
    Predicate<String> forFoldedNames();
}
