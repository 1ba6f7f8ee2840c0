package dev.grazer.model;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.text.Names;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** How a model file adds to a stored entity that it does not define. */
final class Additions {
    private Additions() {}

    static boolean areEmpty(Entity additions) {
        return additions.description() == null
                && additions.unit() == null
                && additions.value().isNull()
                && additions.parents().isEmpty()
                && additions.properties().isEmpty();
    }

    /** A copy of the stored entity, in which the additions replace what has the same name. */
    static Entity apply(Entity stored, Entity additions) {
        Entity sum = stored.copy();
        if (additions.description() != null) {
            sum.setDescription(additions.description());
        }
        if (additions.unit() != null) {
            sum.setUnit(additions.unit());
        }
        if (!additions.value().isNull()) {
            sum.setValue(additions.value());
        }
        replaceOrAppend(sum.parents(), additions.parents(), parent -> requireNonNull(parent.name()));
        replaceOrAppend(sum.properties(), additions.properties(), use -> requireNonNull(use.name()));
        return sum;
    }

    private static <T> void replaceOrAppend(List<T> items, List<T> added, Function<T, String> name) {
        Set<String> replaced = added.stream().map(name).map(Names::fold).collect(Collectors.toSet());
        items.removeIf(item -> replaced.contains(Names.fold(name.apply(item))));
        items.addAll(added);
    }
}
