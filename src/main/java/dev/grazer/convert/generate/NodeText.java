package dev.grazer.convert.generate;

import dev.grazer.text.yaml.YamlQuoting;
import dev.grazer.text.yaml.YamlText;
import java.util.ArrayList;
import java.util.List;

/** One node of a cfood that is being written. */
final class NodeText {
    final String name;
    final Subtree subtree = new Subtree();

    private final List<String> settings = new ArrayList<>();
    private final YamlText records = new YamlText();
    private boolean anchored;

    NodeText(String name) {
        this.name = name;
    }

    /** A pattern for this very text. The word Unnamed below a table would keep its title lines from being skipped. */
    static String exactly(String text) {
        return Quoting.pattern(text).replace("Unnamed", "Unname[d]") + "\\Z";
    }

    NodeText set(String key, String text) {
        return line(key + ": " + YamlQuoting.scalar(text));
    }

    NodeText line(String yaml) {
        settings.add(yaml);
        return this;
    }

    /** Adds an entry to {@code records}, which the next properties go to. */
    NodeText record(String key) {
        records.add(0, YamlQuoting.key(key));
        return this;
    }

    NodeText parent(String type) {
        records.add(1, "parents: [" + type + "]");
        return this;
    }

    NodeText property(String property, String value) {
        records.add(1, YamlQuoting.key(property) + " " + YamlQuoting.scalar(value));
        return this;
    }

    /** Lets {@link Subtree#repeat} use it again. */
    NodeText anchor() {
        anchored = true;
        return this;
    }

    @Override
    public String toString() {
        YamlText text = new YamlText().add(0, YamlQuoting.key(name) + (anchored ? " &" + name : ""));
        settings.forEach(setting -> text.add(1, setting));
        addSection("records:", records.toString(), text);
        addSection("subtree:", subtree.toString(), text);
        return text.toString().stripTrailing();
    }

    private static void addSection(String key, String content, YamlText text) {
        if (!content.isEmpty()) {
            text.add(1, key).add(2, content.stripTrailing());
        }
    }
}
