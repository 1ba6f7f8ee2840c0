package dev.grazer.web.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.sqlite.ServedStore;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the targets of references, and checks that they are of the wanted type. */
final class References {
    private static final Pattern STORED_ID = Pattern.compile("[0-9]{3,18}");

    private final Catalog catalog;
    private final ServedStore store;

    References(List<SubmittedEntity> drafts, Catalog catalog, ServedStore store) {
        this.catalog = catalog;
        this.store = store;
        catalog.loadIds(drafts.stream()
                .flatMap(draft -> draft.sent().entity().properties().stream())
                .filter(References::isStatedReference)
                .flatMap(property -> ListValues.items(property.value()).stream())
                .map(Value::text)
                .filter(STORED_ID.asMatchPredicate())
                .map(Long::valueOf));
    }

    /** Turns an id, a name or a version into an id, or into an id with the id of its version. */
    Value resolve(Value reference, SubmissionTyping.Type type) {
        if (reference instanceof VersionReference asked) {
            Entity then = store.retrieve(asked).orElseThrow(() -> new UnqualifiedException(Errors.NO_TARGET));
            requireType(then, type);
            return new VersionReference(
                    asked.id(), requireNonNull(then.version()).id());
        }
        Entity target = reference instanceof IntegerValue id
                ? catalog.require(id.longValue(), null, Errors.NO_TARGET)
                : catalog.require(null, reference.text(), Errors.NO_TARGET);
        requireType(target, type);
        return Value.of(Catalog.idOf(target));
    }

    private void requireType(Entity target, SubmissionTyping.Type type) {
        Long definition = type.definition();
        boolean fits = definition != null
                ? catalog.isA(target, definition)
                : target.role() == Role.FILE || !type.datatype().asSingle().equals(Datatype.FILE);
        if (!fits) {
            throw new UnqualifiedException("Reference not qualified. The entity " + target.text() + " is no "
                    + type.datatype().element() + ".");
        }
    }

    private static boolean isStatedReference(Property property) {
        return property.datatype() != null && property.datatype().isReference();
    }
}
