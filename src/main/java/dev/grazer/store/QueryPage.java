package dev.grazer.store;

/**
 * The part of a query's result that is wanted.
 *
 * @param offset how many entities to skip
 * @param length how many to return at most; with 0, only the total is found
 */
public record QueryPage(long offset, int length) {
    /** Every entity at once, however much memory that takes. */
    public static final QueryPage ALL = first(Integer.MAX_VALUE);

    public QueryPage {
        if (offset < 0 || length < 0) {
            throw new IllegalArgumentException("no page has the offset " + offset + " and the length " + length);
        }
    }

    public static QueryPage first(int length) {
        return new QueryPage(0, length);
    }
}
