package dev.grazer.store;

/**
 * What a store can do. They are known before it is opened.
 *
 * @param undoesWrites whether a transaction that is not committed leaves nothing behind, so that a dry run may write
 * @param holdsFileContents whether deleting or moving a File would do that to its content too
 * @param isShared whether it belongs to others, so that a crawl writes to it only when it is told to
 */
public record StoreTraits(boolean undoesWrites, boolean holdsFileContents, boolean isShared) {
    public static final StoreTraits EMBEDDED = new StoreTraits(true, false, false);
    public static final StoreTraits SERVER = new StoreTraits(false, true, true);
}
