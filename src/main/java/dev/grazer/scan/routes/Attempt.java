package dev.grazer.scan.routes;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.ScanContext;
import dev.grazer.convert.Scope;
import dev.grazer.element.ElementPath;
import dev.grazer.scan.lanes.Position;
import dev.grazer.scan.lanes.ScanEvent;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The try of a node on an element. Most tries fail, so one object serves all of them in a loop over children. */
final class Attempt implements Match, PythonPattern.Groups {
    private final @Nullable Position position;
    private final List<String> names = new ArrayList<>();
    private final List<Value> values = new ArrayList<>();
    private final boolean keepsSteps;
    private boolean debugMatch;
    private @Nullable CfoodNode node;
    private @Nullable ElementPath path;
    private @Nullable List<String> steps;

    /** Without a position it repeats a try only to learn its steps, and tells nobody. */
    Attempt(@Nullable Position position) {
        this.position = position;
        keepsSteps = position == null || position.lane().scan().tracer() != null;
    }

    void begin(CfoodNode triedNode, ElementPath element, boolean debug) {
        node = triedNode;
        path = element;
        debugMatch = debug;
        steps = debug || keepsSteps ? new ArrayList<>() : null;
        names.clear();
        values.clear();
    }

    /** Passes on whether the node matched. */
    boolean end(boolean matched) {
        if (debugMatch && steps != null && position != null) {
            List<String> parts = new ArrayList<>(steps);
            parts.add(matched ? groups() : "no match");
            position.lane()
                    .add(new ScanEvent.Trace(
                            node().path() + " (" + node().type() + ") on " + path + ": " + String.join("; ", parts)));
        }
        return matched;
    }

    /** What the try ended with, if it was traced. */
    String lastStep() {
        return steps == null || steps.isEmpty() ? "it has nothing that fits" : steps.get(steps.size() - 1);
    }

    /** The scope of the node that has just matched. */
    Scope openScope(@Nullable Scope outer, ScanContext context) {
        Scope scope = new Scope(outer, node(), Objects.requireNonNull(path), context);
        for (int i = 0; i < names.size(); i++) {
            scope.set(names.get(i), values.get(i));
        }
        return scope;
    }

    @Override
    public boolean test(NodePattern pattern, String text) {
        PythonPattern compiled = pattern.pattern().get();
        boolean matched = compiled.match(text, this);
        if (steps != null) {
            steps.add(pattern.key() + " " + Messages.quote(compiled.source())
                    + (matched ? " matches " : " does not match ") + Messages.quote(text));
        }
        return matched;
    }

    @Override
    public void capture(String name, @Nullable String text) {
        set(name, text == null ? NullValue.NULL : Value.of(text));
    }

    @Override
    public @Nullable Value get(String name) {
        int index = names.lastIndexOf(name);
        return index < 0 ? null : values.get(index);
    }

    @Override
    public void set(String name, Value value) {
        names.add(name);
        values.add(value);
    }

    @Override
    public boolean reject(String reason) {
        if (steps != null) {
            steps.add(reason);
        }
        return false;
    }

    @Override
    public void dependOn(Path file) {
        if (position != null) {
            position.dependOn(file);
        }
    }

    @Override
    public void markUnrepeatable() {
        if (position != null) {
            position.markUnrepeatable();
        }
    }

    @Override
    public void warn(String message) {
        if (position != null) {
            openScope(null, position).warn(message);
        }
    }

    @Override
    public void warn(SourceLocation where, String message) {
        if (position != null) {
            position.warn(where, message);
        }
    }

    private String groups() {
        StringJoiner groups = new StringJoiner(", ", "groups: ", "").setEmptyValue("a match without groups");
        for (int i = 0; i < names.size(); i++) {
            groups.add(names.get(i) + "=" + values.get(i).repr());
        }
        return groups.toString();
    }

    private CfoodNode node() {
        return Objects.requireNonNull(node);
    }
}
