package dev.grazer.web.page;

import dev.grazer.store.QueryPage;
import java.util.List;

/**
 * One page of a long list, with the links to the others.
 *
 * @param address that of the list, up to where the number of a page follows
 * @param page counted from 1
 */
record Pager(String address, long page, int length, long total) {
    /** For a list whose total is not known yet. */
    static QueryPage part(long wantedPage, int length) {
        return new QueryPage((Math.max(1, Math.min(wantedPage, Integer.MAX_VALUE)) - 1) * length, length);
    }

    /** The wanted page, or the nearest that there is. */
    static Pager of(String address, long wantedPage, int length, long total) {
        return new Pager(
                address, Math.max(1, Math.min(wantedPage, Math.floorDiv(total - 1, length) + 1)), length, total);
    }

    QueryPage part() {
        return part(page, length);
    }

    /** This page of the whole list. */
    <T> List<T> cut(List<T> all) {
        return all.stream().skip(part().offset()).limit(length).toList();
    }

    boolean hasSeveral() {
        return total > length;
    }

    String range() {
        return Formats.number(part().offset() + 1) + "–" + Formats.number(Math.min(total, page * length)) + " of "
                + Formats.number(total);
    }

    /** The address of a step is empty if it leads nowhere. */
    record Step(String label, String target) {}

    List<Step> steps() {
        long last = (total - 1) / length + 1;
        return List.of(
                new Step("First", page > 1 ? address + 1 : ""),
                new Step("Previous", page > 1 ? address + (page - 1) : ""),
                new Step("Next", page < last ? address + (page + 1) : ""),
                new Step("Last", page < last ? address + last : ""));
    }
}
