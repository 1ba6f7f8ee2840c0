package dev.grazer.text.yaml;

/**
 * How large a node is once everything that it shares is written out.
 *
 * @param weight one for each key and value, and one more for each 100 characters of a text
 * @param depth the levels of lists and mappings
 */
public record YamlExtent(long weight, int depth) {
    private static final int CHARACTERS_PER_WEIGHT = 100;

    /** Takes time in proportion to the weight. */
    public static YamlExtent of(YamlNode node) {
        if (node instanceof YamlNode.Scalar scalar) {
            return new YamlExtent(weightOfText(scalar.written().length()), 0);
        }
        YamlExtent extent = new YamlExtent(1, 1);
        if (node instanceof YamlNode.Sequence sequence) {
            for (YamlNode item : sequence.items()) {
                extent = extent.around(item);
            }
        } else if (node instanceof YamlNode.Mapping mapping) {
            for (YamlNode.Entry entry : mapping.entries()) {
                extent = extent.around(entry.key()).around(entry.value());
            }
        }
        return extent;
    }

    public static long weightOfText(int length) {
        return 1L + length / CHARACTERS_PER_WEIGHT;
    }

    private YamlExtent around(YamlNode member) {
        YamlExtent inner = of(member);
        return new YamlExtent(weight + inner.weight, Math.max(depth, inner.depth + 1));
    }
}
