package dev.grazer.web.page;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.cql.table.Cell;
import dev.grazer.entity.ListValues;
import dev.grazer.sync.history.EntityChange;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What happened to one entity, or is planned for it, as the template {@code change} shows it. */
record ChangeView(String action, String types, PageLink entity, List<ValueRow> values, String more) {
    private static final int MOST_VALUES = 40;
    private static final int MOST_ITEMS = 8;
    private static final int LONGEST_ITEM = 300;

    /** A side is null where the entity did not have the property. The file is empty if it is that of the row above. */
    record ValueRow(
            String property,
            @Nullable Side before,
            @Nullable Side after,
            String file) {}

    record Side(List<PageLink> items, String leftOut) {}

    static ChangeView of(EntityChange change) {
        List<ValueRow> rows = new ArrayList<>();
        String lastFile = "";
        for (EntityChange.ValueChange value :
                change.values().stream().limit(MOST_VALUES).toList()) {
            String file = requireNonNullElse(value.file(), "");
            int from = firstDifference(value);
            rows.add(new ValueRow(
                    value.property(),
                    side(value.before(), from),
                    side(value.after(), from),
                    file.equals(lastFile) ? "" : file));
            lastFile = file;
        }
        int more = change.values().size() - rows.size();
        return new ChangeView(
                change.action().toString(),
                String.join(", ", change.types()),
                link(change.label(), change.id()),
                rows,
                more == 0 ? "" : Formats.count(more, "more value"));
    }

    /** Where two long lists part, since their starts would look the same. */
    private static int firstDifference(EntityChange.ValueChange change) {
        if (change.before() == null || change.after() == null) {
            return 0;
        }
        int place = Arrays.mismatch(
                ListValues.items(change.before().value()).toArray(),
                ListValues.items(change.after().value()).toArray());
        return place < MOST_ITEMS ? 0 : place - 1;
    }

    private static @Nullable Side side(EntityChange.@Nullable Measured state, int from) {
        if (state == null) {
            return null;
        }
        List<Value> all = ListValues.items(state.value());
        List<PageLink> shown = all.stream()
                .skip(from)
                .limit(MOST_ITEMS)
                .map(item -> item(item, state.unit()))
                .toList();
        return new Side(
                shown,
                shown.size() == all.size()
                        ? ""
                        : "items " + (from + 1) + " to " + (from + shown.size()) + " of " + all.size());
    }

    private static PageLink item(Value item, @Nullable String unit) {
        if (item instanceof EntityChange.Target target) {
            return link(target.label(), target.id());
        }
        return PageLink.plain(
                item.isNull() ? "null" : Formats.shorten(new Cell.Item(item, unit, false).text(), LONGEST_ITEM));
    }

    private static PageLink link(String label, long id) {
        return new PageLink(Formats.shortenLabel(label, LONGEST_ITEM), id > 0 ? PageAddresses.record(id) : "");
    }
}
