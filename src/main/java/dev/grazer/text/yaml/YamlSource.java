package dev.grazer.text.yaml;

import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import org.yaml.snakeyaml.error.Mark;

/** The file that a piece of YAML comes from, and the line of that file in which it starts. */
record YamlSource(String file, int firstLine, Warnings warnings) {
    SourceLocation at(Mark mark) {
        return new SourceLocation(file, firstLine + mark.getLine(), mark.getColumn() + 1);
    }

    SourceLocation line(int linesBefore) {
        return new SourceLocation(file, firstLine + linesBefore, 0);
    }
}
