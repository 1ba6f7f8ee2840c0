package dev.grazer.web.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.sqlite.ServedStore;
import dev.grazer.text.Messages;
import dev.grazer.wire.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What parents give to drafts, and what they ask of them. The drafts must have their parents. */
final class PropertyInheritance {
    private final Catalog catalog;
    private final List<SubmittedEntity> parentsFirst = new ArrayList<>();

    PropertyInheritance(List<SubmittedEntity> drafts, Catalog catalog) {
        this.catalog = catalog;
        Map<Long, SubmittedEntity> unseen = new HashMap<>();
        drafts.forEach(draft -> unseen.put(draft.id(), draft));
        for (SubmittedEntity draft : drafts) {
            if (unseen.remove(draft.id()) != null) {
                addAfterAncestors(draft, unseen);
            }
        }
    }

    /** Each draft after those that are its ancestors, as far as they form no circle. */
    List<SubmittedEntity> parentsFirst() {
        return parentsFirst;
    }

    void copyProperties(SubmittedEntity draft) {
        Entity child = draft.entity();
        for (Parent link : child.parents()) {
            if (link.inheritance() != Inheritance.NONE) {
                Set<Long> present =
                        child.properties().stream().map(Property::id).collect(Collectors.toSet());
                child.properties()
                        .addAll(catalog.withId(requireNonNull(link.id())).orElseThrow().properties().stream()
                                .filter(it -> isCopied(it.importance(), link.inheritance()))
                                .filter(it -> !present.contains(it.id()))
                                .map(it -> child.role() == Role.RECORD_TYPE ? it : it.withImportance(Importance.FIX))
                                .map(it -> it.withOrigins(List.of()))
                                .toList());
            }
        }
    }

    void checkObligatory(SubmittedEntity draft, WriteOptions options) {
        String reaction = options.missingObligatory(draft);
        // A property that was refused may be the very one that is wanted.
        if (reaction.equals("ignore") || draft.sent().messages().contains(Errors.UNQUALIFIED_PROPERTIES)) {
            return;
        }
        catalog.parentsOf(draft.entity())
                .flatMap(parent -> parent.properties().stream())
                .filter(wanted -> wanted.importance() == Importance.OBLIGATORY && !has(draft.entity(), wanted))
                .map(wanted -> "An obligatory property is missing. It is "
                        + Messages.quote(String.valueOf(wanted.name())) + ".")
                .map(text ->
                        reaction.equals("warn") && !options.isStrict() ? Message.warning(0, text) : Errors.other(text))
                .forEach(draft::tell);
    }

    private boolean has(Entity entity, Property wanted) {
        long id = requireNonNull(wanted.id());
        return entity.properties().stream().anyMatch(own -> wanted.id().equals(own.id()))
                || (ServedStore.isBuiltIn(id) && hasAttribute(entity, String.valueOf(wanted.name())))
                || entity.properties().stream()
                        .flatMap(own -> catalog.withId(requireNonNull(own.id())).stream())
                        .anyMatch(definition -> catalog.isA(definition, id));
    }

    private static boolean hasAttribute(Entity entity, String builtIn) {
        return switch (builtIn) {
            case "name" -> entity.name() != null;
            case "unit" -> entity.unit() != null;
            default -> entity.description() != null;
        };
    }

    private static boolean isCopied(Importance importance, Inheritance inheritance) {
        return switch (importance) {
            case OBLIGATORY -> inheritance != Inheritance.NONE;
            case RECOMMENDED -> inheritance == Inheritance.RECOMMENDED || inheritance == Inheritance.SUGGESTED;
            case SUGGESTED -> inheritance == Inheritance.SUGGESTED;
            case FIX -> false;
        };
    }

    /** Without recursion, since a request can make a line of ancestors as long as it likes. */
    private void addAfterAncestors(SubmittedEntity start, Map<Long, SubmittedEntity> unseen) {
        Deque<SubmittedEntity> line = new ArrayDeque<>(List.of(start));
        while (!line.isEmpty()) {
            line.element().entity().parents().stream()
                    .map(Parent::id)
                    .filter(unseen::containsKey)
                    .findFirst()
                    .ifPresentOrElse(
                            id -> line.push(requireNonNull(unseen.remove(id))), () -> parentsFirst.add(line.pop()));
        }
    }
}
