package dev.grazer.sync.mirror;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.EntityTargets;
import dev.grazer.store.ledger.CrawlLog;
import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.store.ledger.StaleTable;
import dev.grazer.store.ledger.Statement;
import dev.grazer.sync.claims.ClaimedEntity;
import dev.grazer.sync.claims.Statements;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.typed.Definition;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Takes what one source no longer gives out of one entity. It changes a copy, and writes nothing. */
public final class StaleRemoval {
    private final CrawlContext context;
    private final ClaimedEntity standing;
    private final StaleEntry entry;
    private final List<StaleEntry> ofOthers;
    private final List<Long> identifying;
    private final Entity result;
    private final List<Statement.Item> remaining = new ArrayList<>();
    private final List<String> edited = new ArrayList<>();

    /** Takes the entity's entries of all sources. This source must have one. */
    StaleRemoval(CrawlContext context, Entity entity, List<StaleEntry> entries, List<Long> identifying) {
        this.context = context;
        this.standing = ClaimedEntity.of(entity, context.ledger(), context.model());
        this.entry = entries.stream()
                .filter(one -> one.source() == context.source().id())
                .findFirst()
                .orElseThrow();
        this.ofOthers = entries.stream()
                .filter(one -> one.source() != context.source().id())
                .toList();
        this.identifying = identifying;
        this.result = entity.copy();
        entry.said().byTopic().forEach(this::remove);
    }

    public Entity before() {
        return standing.entity();
    }

    /** The entity without the stale values, should it stay. */
    public Entity after() {
        return result;
    }

    public StaleEntry entry() {
        return entry;
    }

    public boolean changesAnything() {
        Entity before = before();
        return !Objects.equals(before.name(), result.name())
                || !Objects.equals(before.description(), result.description())
                || !before.parents().equals(result.parents())
                || !before.properties().equals(result.properties());
    }

    /** Whether nothing of it is anybody else's. Other entities may yet refer to it. */
    boolean mayDelete() {
        Entity entity = before();
        return standing.isOrphan()
                && ofOthers.isEmpty()
                && !isKeptForGood()
                && entity.checksum() == null
                && entity.properties().stream().allMatch(use -> Statements.isPlainUse(use, context.model()))
                && standing.stored().items().stream()
                        .allMatch(item -> item.digest() == 0
                                || Statements.isUsualUnit(item, context.model())
                                || Statements.gave(entry.said().about(item.topic()), item, entity));
    }

    /** What the user should hear: the values that stay because someone has edited them. */
    List<String> edited() {
        return edited;
    }

    /** Notes in the ledger that this has been written. */
    void settle() {
        StaleTable table = context.ledger().stale();
        Statement rest = new Statement(remaining);
        if (standing.isOrphan() && !ofOthers.isEmpty()) {
            // The last source to mirror it decides whether it goes, and must know that the rest is no person's work.
            StaleEntry heir = ofOthers.get(0);
            table.put(heir.with(heir.standing(), 0, heir.said().plus(rest)));
            table.remove(entry.entity(), entry.source());
        } else if (standing.isOrphan()) {
            table.put(entry.with(isKeptForGood() ? StaleEntry.Standing.KEPT : StaleEntry.Standing.ORPHAN, 0, rest));
        } else if (rest.isEmpty()) {
            table.remove(entry.entity(), entry.source());
        } else {
            table.put(entry.with(StaleEntry.Standing.CLAIMED, 0, rest));
        }
    }

    private boolean isKeptForGood() {
        return (before().role() == Role.FILE && context.store().traits().holdsFileContents())
                || context.ledger().claims().isAdopted(entry.entity());
    }

    private void remove(Statement.Topic topic, List<Statement.Item> stale) {
        Statement.Item stored = standing.storedOn(topic).orElse(null);
        List<Statement.Item> claims = standing.claimedOn(topic);
        if (stored == null || Statements.isUsualUnit(stored, context.model())) {
            return;
        }
        if (topic.aspect() == Statement.Aspect.SHAPE) {
            claims.stream().limit(1).forEach(claim -> change(topic, use -> inShape(use, claim.isList())));
        } else if (standing.isOrphan() && staysOnOrphan(topic)) {
            remaining.addAll(stale);
        } else if (!Statements.gave(stale, stored, before())) {
            if (claims.isEmpty() && stored.digest() != 0) {
                edited.add(nameOf(topic));
            }
        } else if (claims.isEmpty()) {
            removeUnclaimed(topic);
        } else if (claims.stream().anyMatch(claim -> claim.digest() == stored.digest()) || !restore(topic, claims)) {
            remaining.addAll(stale);
        }
    }

    /** A record whose type no crawl knows how to identify keeps all, since any value may be the one that people know it by. */
    private boolean staysOnOrphan(Statement.Topic topic) {
        boolean isUnknown = before().role() == Role.RECORD && identifying.isEmpty();
        return isUnknown
                || Statements.identifies(topic, identifying)
                || ofOthers.stream()
                        .anyMatch(other -> !other.said().about(topic).isEmpty());
    }

    private void removeUnclaimed(Statement.Topic topic) {
        switch (topic.aspect()) {
            case NAME -> result.setName(null);
            case DESCRIPTION -> result.setDescription(null);
            case PARENT -> result.parents().removeIf(parent -> Objects.equals(parent.id(), topic.id()));
            case UNIT ->
                change(topic, use -> use.withUnit(definitionOf(topic).entity().unit()));
            case VALUE -> removeValue(topic);
            case PATH, SHAPE -> {}
        }
    }

    private void removeValue(Statement.Topic topic) {
        Definition property = definitionOf(topic);
        boolean isObligatory = context.model().kindOf(before()).parents().stream()
                .filter(parent -> standing.isOrphan()
                        || entry.said()
                                .about(new Statement.Topic(Statement.Aspect.PARENT, parent.id()))
                                .isEmpty())
                .anyMatch(parent -> parent.obligatory().contains(property));
        Property first = uses(result, topic).get(0);
        boolean staysAsNull = isObligatory || !standing.claimed().about(topic).isEmpty();
        replace(
                topic,
                staysAsNull ? List.of(first.withValue(NullValue.NULL).withDatatype(property.datatype())) : List.of());
        if (isObligatory) {
            remaining.add(new Statement.Item(topic, 0, false));
        }
    }

    /** Another source's value was overwritten by this one's, and an earlier version still has it. */
    private boolean restore(Statement.Topic topic, List<Statement.Item> claims) {
        List<CrawlLog.Event> history = context.ledger().log().historyOf(entry.entity());
        for (int i = history.size() - 1; i >= 0; i--) {
            Entity old = history.get(i).transition().before();
            boolean fits = old != null
                    && Statements.of(old, context.model()).about(topic).stream()
                            .anyMatch(item -> Statements.gave(claims, item, old))
                    && hasTargets(uses(old, topic));
            if (old != null && fits) {
                switch (topic.aspect()) {
                    case NAME -> result.setName(old.name());
                    case DESCRIPTION -> result.setDescription(old.description());
                    case UNIT ->
                        change(
                                topic,
                                use -> use.withUnit(uses(old, topic).get(0).unit()));
                    case VALUE -> replace(topic, uses(old, topic));
                    case PARENT, PATH, SHAPE -> {}
                }
                return true;
            }
        }
        return false;
    }

    private boolean hasTargets(List<Property> uses) {
        Set<Long> targets = uses.stream()
                .flatMap(use -> EntityTargets.targetsOf(use).stream())
                .collect(Collectors.toSet());
        return targets.isEmpty() || context.store().retrieve(targets).size() == targets.size();
    }

    private static Property inShape(Property use, boolean isList) {
        List<Value> items = ListValues.items(use.value());
        Datatype datatype = requireNonNull(use.datatype());
        if (isList) {
            return use.withDatatype(datatype.asList()).withValue(new ListValue(items));
        }
        return items.size() == 1 ? use.withDatatype(datatype.asSingle()).withValue(items.get(0)) : use;
    }

    private List<Property> uses(Entity entity, Statement.Topic topic) {
        return entity.properties().stream().filter(use -> isAbout(use, topic)).toList();
    }

    private boolean isAbout(Property use, Statement.Topic topic) {
        return Objects.equals(use.id(), topic.id()) && Statements.isPlainUse(use, context.model());
    }

    private void change(Statement.Topic topic, UnaryOperator<Property> change) {
        result.properties().replaceAll(use -> isAbout(use, topic) ? change.apply(use) : use);
    }

    private void replace(Statement.Topic topic, List<Property> uses) {
        int place = result.properties().indexOf(uses(result, topic).get(0));
        result.properties().removeIf(use -> isAbout(use, topic));
        result.properties().addAll(place, uses);
    }

    private Definition definitionOf(Statement.Topic topic) {
        return requireNonNull(context.model().withId(topic.id()));
    }

    private String nameOf(Statement.Topic topic) {
        return switch (topic.aspect()) {
            case VALUE, SHAPE, PARENT -> quote(definitionOf(topic).name());
            case UNIT -> "the unit of " + quote(definitionOf(topic).name());
            case NAME, DESCRIPTION, PATH -> "the " + topic.aspect().name().toLowerCase(Locale.ROOT);
        };
    }
}
