package dev.grazer.web.linkahead;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.grazer.entity.Entity;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.sqlite.ServedStore;
import dev.grazer.text.Names;
import dev.grazer.web.http.Call;
import dev.grazer.wire.WireEntity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ids, versions and names in the address of a retrieval or a deletion. */
final class Specifiers {
    private static final Pattern ID = Pattern.compile("[0-9]{1,18}");

    private Specifiers() {}

    /** What one specifier stands for. Only a name can stand for several entities. */
    record Match(String specifier, List<Entity> entities) {
        boolean isVersion() {
            return VersionReference.parse(specifier).isPresent();
        }

        /** What is answered if there are no entities. */
        WireEntity placeholder() {
            return isName(specifier) ? WireEntity.missingName(specifier) : WireEntity.missingId(specifier);
        }
    }

    /** In the order of the address, each once. */
    static List<Match> find(Call call, ServedStore store) {
        List<String> specifiers = Stream.of(
                        call.pathBelow(LinkAheadRoutes.ENTITY).split("&", -1))
                .filter(specifier -> !specifier.isEmpty())
                .distinct()
                .toList();
        if (specifiers.isEmpty()) {
            return List.of();
        }
        List<Long> ids =
                specifiers.stream().filter(Specifiers::isId).map(Long::valueOf).toList();
        List<String> names = specifiers.stream().filter(Specifiers::isName).toList();
        Map<Long, List<Entity>> byId =
                store.entities().retrieve(ids).stream().collect(groupingBy(it -> requireNonNull(it.id())));
        Map<String, List<Entity>> byName = store.entities().findByName(names).stream()
                .collect(groupingBy(it -> Names.fold(requireNonNull(it.name()))));
        return specifiers.stream()
                .map(specifier -> new Match(specifier, entities(specifier, byId, byName, store)))
                .toList();
    }

    private static List<Entity> entities(
            String specifier, Map<Long, List<Entity>> byId, Map<String, List<Entity>> byName, ServedStore store) {
        Optional<VersionReference> version = VersionReference.parse(specifier);
        if (version.isPresent()) {
            return store.retrieve(version.get()).stream().toList();
        }
        return isId(specifier)
                ? byId.getOrDefault(Long.valueOf(specifier), List.of())
                : byName.getOrDefault(Names.fold(specifier), List.of());
    }

    private static boolean isId(String specifier) {
        return ID.matcher(specifier).matches();
    }

    private static boolean isName(String specifier) {
        return !isId(specifier) && VersionReference.parse(specifier).isEmpty();
    }
}
