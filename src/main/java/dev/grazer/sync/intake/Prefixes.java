package dev.grazer.sync.intake;

import static dev.grazer.text.Messages.quote;

import dev.grazer.text.InputException;

/**
 * Turns the path that a cfood gives a File into its path in the store. Both parts are plain text, and may be empty.
 *
 * @param remove what every path must start with, and loses
 * @param add what is then put in front
 */
public record Prefixes(String remove, String add) {

    public String apply(String path) {
        if (!path.startsWith(remove)) {
            throw new InputException(
                    "the path " + quote(path) + " does not start with " + quote(remove) + ", the prefix to remove");
        }
        String changed = add + path.substring(remove.length());
        if (changed.isEmpty()) {
            throw new InputException(
                    "nothing is left of the path " + quote(path) + " without the prefix " + quote(remove));
        }
        return changed;
    }
}
