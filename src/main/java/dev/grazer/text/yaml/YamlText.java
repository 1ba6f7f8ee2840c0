package dev.grazer.text.yaml;

/** A YAML file that is written line by line, so that it can have comments. */
public final class YamlText {
    private final StringBuilder text = new StringBuilder();

    /** Adds one or more lines, indented by two spaces for each level. */
    public YamlText add(int level, String lines) {
        for (String line : lines.split("\n", -1)) {
            text.append(line.isEmpty() ? "" : "  ".repeat(level)).append(line).append('\n');
        }
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
