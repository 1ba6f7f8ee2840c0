package dev.grazer.text.yaml;

import dev.grazer.text.SourceLocation;
import java.util.List;
import java.util.Map;

/**
 * The tags, such as {@code !macro}, that a kind of file allows on mappings.
 *
 * @param handlers what each tag makes of its mapping; they are called in the order in which the mappings end
 */
public record YamlTags(Map<String, Handler> handlers) {
    static final YamlTags NONE = new YamlTags(Map.of());

    @FunctionalInterface
    public interface Handler {
        /** Returns what stands in place of the mapping. The entries may repeat a key. */
        YamlNode replace(List<YamlNode.Entry> entries, SourceLocation where);
    }
}
