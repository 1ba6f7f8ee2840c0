package dev.grazer.convert;

import dev.grazer.convert.NodePattern.Dot;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;

/** Pairs of a pattern for a key and one for its value, as under {@code match_properties}. */
public final class PropertyPatterns {
    private record Pair(NodePattern key, NodePattern value, String noKey) {}

    private final List<Pair> pairs = new ArrayList<>();

    /** The pairs under this setting; none if it is absent. */
    public PropertyPatterns(NodeSettings node, String setting) {
        node.get(setting).ifPresent(written -> {
            if (!(written instanceof YamlNode.Mapping mapping)) {
                throw written.mustBe(setting, "a mapping of patterns");
            }
            for (YamlNode.Entry entry : mapping.entries()) {
                YamlNode key = YamlNode.Scalar.text(entry.name(), entry.key().where());
                pairs.add(new Pair(
                        node.pattern(setting, key, Dot.NOT_LINE_FEED),
                        node.pattern(setting, entry.value(), Dot.NOT_LINE_FEED),
                        setting + " " + Messages.quote(entry.name()) + " matches no key"));
            }
        });
    }

    public boolean isEmpty() {
        return pairs.isEmpty();
    }

    /** Whether each pair finds its one entry. A key pattern that fits several entries is a fault. */
    public boolean matches(MappingValue entries, Match match) {
        for (Pair pair : pairs) {
            if (!matches(pair, entries, match)) {
                return false;
            }
        }
        return true;
    }

    private static boolean matches(Pair pair, MappingValue entries, Match match) {
        List<String> found = new ArrayList<>(1);
        for (int i = 0; i < entries.size(); i++) {
            if (match.test(pair.key(), entries.name(i))) {
                if (!match.test(pair.value(), entries.value(i).text())) {
                    return false;
                }
                found.add(entries.name(i));
            }
        }
        if (found.size() > 1) {
            throw new InputException(pair.key().key() + ": the pattern "
                    + Messages.quote(pair.key().pattern().get().source()) + " matches several keys: "
                    + String.join(", ", found));
        }
        return !found.isEmpty() || match.reject(pair.noKey());
    }
}
