package dev.grazer.cfood;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.yaml.YamlNode;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * One entry of a cfood's tree, with its macros expanded.
 *
 * @param path the names of the nodes from the top down to this one, joined by {@code /}
 * @param definition all of its keys, unknown ones included
 * @param subtree the nodes below it that are not deactivated
 */
public record CfoodNode(
        String name,
        String path,
        String type,
        YamlNode.Mapping definition,
        List<CfoodNode> subtree,
        SourceLocation where) {
    /** The keys that every node has, whatever its type. */
    public static final Set<String> COMMON_KEYS =
            Set.of("type", "records", "transform", "subtree", "deactivate", "debug_match");

    public CfoodNode {
        subtree = List.copyOf(subtree);
    }

    /** A mistake in this node, with the node's path and with a line. */
    public InputException locate(InputException mistake) {
        return new InputException(
                Objects.requireNonNullElse(mistake.where(), where), path + ": " + mistake.problem(), mistake);
    }

    /** The mistake of leaving out this key. */
    public InputException missing(String key) {
        return missing(key, definition);
    }

    /** The mistake of leaving a key out of a mapping, with a hint if it holds a misspelling of it. */
    public static InputException missing(String key, YamlNode.Mapping mapping) {
        String hint = Messages.closest(
                        key,
                        mapping.entries().stream().map(YamlNode.Entry::name).toList())
                .map(written -> "; found " + Messages.quote(written) + ", did you mean " + Messages.quote(key) + "?")
                .orElse("");
        return new InputException(mapping.where(), "the key " + Messages.quote(key) + " is missing" + hint);
    }
}
