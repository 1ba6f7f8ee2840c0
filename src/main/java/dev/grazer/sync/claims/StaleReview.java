package dev.grazer.sync.claims;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.spill.LongColumn;
import dev.grazer.store.ledger.StaleEntry;
import dev.grazer.store.ledger.StaleTable;
import dev.grazer.store.ledger.Statement;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.typed.Batches;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Brings the stale entries of entities up to date, after their claims or their values have changed. */
public final class StaleReview {
    private StaleReview() {}

    /** Takes the stored entities as they will be once the plan is written. */
    public static void run(CrawlContext context, LongColumn entities, Function<List<Long>, List<Entity>> states) {
        StaleTable table = context.ledger().stale();
        entities.inBatches(Batches.WRITE, ids -> {
            Map<Long, List<StaleEntry>> entries =
                    table.on(new LinkedHashSet<>(ids)).stream().collect(Collectors.groupingBy(StaleEntry::entity));
            for (Entity entity : entries.isEmpty() ? List.<Entity>of() : states.apply(List.copyOf(entries.keySet()))) {
                ClaimedEntity standing = ClaimedEntity.of(entity, context.ledger(), context.model());
                for (StaleEntry entry : requireNonNull(entries.remove(entity.id()))) {
                    StaleEntry open =
                            isAnother(entry, standing, context) ? null : standing.review(entry, context.model());
                    if (open == null) {
                        table.remove(entry.entity(), entry.source());
                    } else if (!open.equals(entry)) {
                        table.put(open);
                    }
                }
            }
            entries.values().stream()
                    .flatMap(List::stream)
                    .forEach(deleted -> table.remove(deleted.entity(), deleted.source()));
        });
    }

    /** A server that was emptied and filled again has given the id to an entity that holds nothing of what was said. */
    private static boolean isAnother(StaleEntry entry, ClaimedEntity standing, CrawlContext context) {
        Statement said =
                entry.said().filter(item -> item.topic().aspect() != Statement.Aspect.PARENT && item.digest() != 0);
        return standing.isOrphan()
                && context.ledger().revisions().isEmpty()
                && !said.isEmpty()
                && standing.stored().items().stream()
                        .noneMatch(item -> Statements.gave(said.about(item.topic()), item, standing.entity()));
    }
}
