package dev.grazer.model;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.store.Store;
import dev.grazer.text.InputException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The entities as a model wants them in the store, with the copies of the uses that they inherit. */
final class WantedEntities {
    private final StoredModel stored;
    private final Map<Long, Target> byId = new LinkedHashMap<>();
    private final Set<Long> finished = new HashSet<>();

    /**
     * One entity as it should be.
     *
     * @param written the parents that the file gives: only those pass on their uses
     */
    record Target(Counterpart counterpart, Entity entity, List<Parent> written) {}

    private record Visit(long id, Iterator<Parent> parents) {}

    private WantedEntities(StoredModel stored) {
        this.stored = stored;
    }

    static Collection<Target> of(DataModel model, Store store) {
        StoredModel stored = new StoredModel(store, Resolver.recordNames(model));
        List<Counterpart> counterparts = CounterpartFinder.of(model, stored);
        Resolver resolver = new Resolver(counterparts, stored);
        WantedEntities targets = new WantedEntities(stored);
        counterparts.forEach(each -> targets.add(each, resolver.resolve(each.member())));
        counterparts.forEach(each -> targets.finishAfterAncestors(each.id()));
        return targets.byId.values();
    }

    private void add(Counterpart counterpart, Entity resolved) {
        Entity entity = counterpart.target(resolved);
        List<Parent> distinct = List.copyOf(entity.parents().stream()
                .collect(Collectors.toMap(
                        Parent::id, parent -> parent, WantedEntities::moreGenerous, LinkedHashMap::new))
                .values());
        entity.parents().clear();
        entity.parents().addAll(distinct);
        List<Parent> written = counterpart.isLeftAlone() ? List.of() : resolved.parents();
        byId.put(counterpart.id(), new Target(counterpart, entity, written));
    }

    private static Parent moreGenerous(Parent a, Parent b) {
        return a.inheritance().compareTo(b.inheritance()) >= 0 ? a : b;
    }

    /** Walks with a stack of its own, so that a chain of parents may have any length. */
    private void finishAfterAncestors(long start) {
        Deque<Visit> path = new ArrayDeque<>();
        Set<Long> entered = new HashSet<>();
        Consumer<Long> enter = id -> {
            if (!finished.contains(id)) {
                if (!entered.add(id)) {
                    throw cycle(path, id);
                }
                path.addLast(new Visit(
                        id, entity(id).map(Entity::parents).orElse(List.of()).iterator()));
            }
        };
        enter.accept(start);
        while (!path.isEmpty()) {
            Visit visit = path.getLast();
            if (visit.parents().hasNext()) {
                enter.accept(requireNonNull(visit.parents().next().id()));
            } else {
                Optional.ofNullable(byId.get(visit.id())).ifPresent(this::inherit);
                finished.add(path.removeLast().id());
            }
        }
    }

    private InputException cycle(Deque<Visit> path, long repeated) {
        List<Long> ids =
                path.stream().map(Visit::id).dropWhile(id -> id != repeated).toList();
        String chain = Stream.concat(ids.stream(), Stream.of(repeated))
                .map(id -> entity(id).orElseThrow().text())
                .collect(Collectors.joining(" -> "));
        Target blamed = Stream.concat(ids.stream(), Stream.of(path.getFirst().id()))
                .map(byId::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
        return blamed.counterpart().member().place().fault("the parents form a cycle: " + quote(chain));
    }

    private void inherit(Target child) {
        List<Property> uses = child.entity().properties();
        for (Parent parent : child.written()) {
            Set<Long> present = uses.stream().map(Property::id).collect(Collectors.toSet());
            entity(requireNonNull(parent.id())).orElseThrow().properties().stream()
                    .filter(use -> copies(parent.inheritance(), use.importance()) && !present.contains(use.id()))
                    .forEach(use -> uses.add(use.withOrigins(List.of())));
        }
    }

    private static boolean copies(Inheritance inheritance, Importance importance) {
        return switch (inheritance) {
            case NONE -> false;
            case OBLIGATORY -> importance == Importance.OBLIGATORY;
            case RECOMMENDED -> importance == Importance.OBLIGATORY || importance == Importance.RECOMMENDED;
            case SUGGESTED -> importance != Importance.FIX;
        };
    }

    private Optional<Entity> entity(long id) {
        return Optional.ofNullable(byId.get(id)).map(Target::entity).or(() -> stored.withId(id));
    }
}
