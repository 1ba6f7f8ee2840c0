package dev.grazer.sync.claims;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.store.ledger.Statement;
import dev.grazer.sync.typed.DefinitionCache;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One stored entity, beside all that the sources claim of it.
 *
 * @param claimed what the claims say, whoever made them
 * @param confirmed the part of it that a scan has confirmed
 */
public record ClaimedEntity(Entity entity, Statement stored, Statement claimed, Statement confirmed, boolean isOrphan) {
    public static ClaimedEntity of(Entity entity, Ledger ledger, DefinitionCache model) {
        Set<Statement.Item> claimed = new LinkedHashSet<>();
        Set<Statement.Item> confirmed = new LinkedHashSet<>();
        Set<Long> contents = new HashSet<>();
        ledger.claims().forEachOn(requireNonNull(entity.id()), claim -> {
            boolean isConfirmed = claim.head().content() != 0;
            if (contents.add(claim.head().content()) || !isConfirmed) {
                claimed.addAll(claim.said().items());
                confirmed.addAll(isConfirmed ? claim.said().items() : List.of());
            }
        });
        return new ClaimedEntity(
                entity,
                Statements.of(entity, model),
                new Statement(List.copyOf(claimed)),
                new Statement(List.copyOf(confirmed)),
                contents.isEmpty());
    }

    /** The stored item on the topic, if there is one. That of a shape is the value's. */
    public Optional<Statement.Item> storedOn(Statement.Topic topic) {
        return stored.about(plain(topic)).stream().findFirst();
    }

    /** The claims on the topic that give more than null. */
    public List<Statement.Item> claimedOn(Statement.Topic topic) {
        return claimed.about(plain(topic)).stream()
                .filter(item -> item.digest() != 0)
                .toList();
    }

    /** The entry without what the store no longer holds, or holds for a claim. Null if nothing is left to remember. */
    public @Nullable StaleEntry review(StaleEntry entry, DefinitionCache model) {
        if (isOrphan) {
            return entry.with(entry.isOrphan() ? entry.standing() : StaleEntry.Standing.ORPHAN, 0, entry.said());
        }
        Statement open = entry.said()
                .filter(item -> storedOn(item.topic())
                        .filter(there -> isOpen(item, there, model))
                        .isPresent());
        long values = open.items().stream()
                .map(Statement.Item::topic)
                .filter(topic -> topic.aspect() == Statement.Aspect.SHAPE
                        || claimedOn(topic).isEmpty())
                .map(topic -> topic.aspect() == Statement.Aspect.UNIT ? Statements.value(topic.id()) : plain(topic))
                .distinct()
                .count();
        return open.isEmpty() ? null : entry.with(StaleEntry.Standing.CLAIMED, values, open);
    }

    private boolean isOpen(Statement.Item stale, Statement.Item there, DefinitionCache model) {
        if (stale.topic().aspect() == Statement.Aspect.SHAPE) {
            List<Statement.Item> claims = claimedOn(stale.topic());
            return !claims.isEmpty() && claims.stream().noneMatch(claim -> claim.isList() == there.isList());
        }
        boolean isClaimed = confirmed.about(stale.topic()).stream().anyMatch(claim -> claim.digest() == there.digest());
        boolean wasFilledByOthers = stale.digest() == 0 && there.digest() != 0;
        return !isClaimed && !wasFilledByOthers && !Statements.isUsualUnit(there, model);
    }

    private static Statement.Topic plain(Statement.Topic topic) {
        return topic.aspect() == Statement.Aspect.SHAPE ? Statements.value(topic.id()) : topic;
    }
}
