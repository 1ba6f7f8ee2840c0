package dev.grazer.convert.draft.text;

import java.util.HashSet;
import java.util.Set;

/** The YAML anchors of one cfood. */
final class Anchors {
    private final Set<String> taken = new HashSet<>();

    String next(String hint) {
        return Subtree.freeName(hint, taken);
    }
}
