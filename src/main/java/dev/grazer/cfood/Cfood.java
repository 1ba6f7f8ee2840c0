package dev.grazer.cfood;

import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.util.List;

/**
 * A cfood as it was written, with its macros expanded. What the nodes' settings mean is up to their converters.
 *
 * @param nodes the top-level nodes that are not deactivated
 * @param deactivated those that are, at any depth
 * @param converters the entries under {@code Converters}; a later one replaces an earlier one of its name
 * @param transformers the same for {@code Transformers}
 */
public record Cfood(
        UserFile file,
        List<CfoodNode> nodes,
        List<DeactivatedNode> deactivated,
        List<Registration> converters,
        List<Registration> transformers) {
    public Cfood {
        nodes = List.copyOf(nodes);
        deactivated = List.copyOf(deactivated);
        converters = List.copyOf(converters);
        transformers = List.copyOf(transformers);
    }

    public static Cfood load(UserFile file, Warnings warnings) {
        return new CfoodReader(file, warnings).read();
    }
}
