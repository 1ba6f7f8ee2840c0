package dev.grazer.convert.python;

import dev.grazer.text.value.Value;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What a Python class does itself.
 *
 * @param base the class of caoscrawler that it acts like in all other steps; empty if there is none
 * @param childrenUseScope whether {@code create_children} looks at variables, and so may reach any record
 * @param canRemember whether an element may leave traces in it, so that the order of the elements counts
 * @param yieldsRows whether its children are rows of a table
 * @param files its source, and what it read while it was set up
 */
record ClassTraits(
        String base,
        Set<Step> steps,
        boolean childrenUseScope,
        boolean canRemember,
        boolean yieldsRows,
        List<Path> files) {
    /** A method of the class. In lower case, its name is that of the method in grazer_classes.py that calls it. */
    enum Step {
        TYPECHECK,
        MATCH,
        VALUES,
        TRANSFORM,
        RECORDS,
        CHILDREN,
        CLEANUP;

        private final String method = name().toLowerCase(Locale.ROOT);

        String method() {
            return method;
        }
    }

    static ClassTraits of(PythonReply reply) {
        Set<Step> steps = EnumSet.noneOf(Step.class);
        reply.items("steps").forEach(step -> steps.add(Step.valueOf(step.text().toUpperCase(Locale.ROOT))));
        return new ClassTraits(
                reply.content()
                        .get("base")
                        .filter(base -> !base.isNull())
                        .map(Value::text)
                        .orElse(""),
                steps,
                reply.says("childrenUseScope"),
                reply.says("canRemember"),
                reply.says("yieldsRows"),
                reply.paths("files"));
    }

    boolean overrides(Step step) {
        return steps.contains(step);
    }
}
