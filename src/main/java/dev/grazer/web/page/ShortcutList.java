package dev.grazer.web.page;

import dev.grazer.text.Digest;
import dev.grazer.web.shortcuts.Shortcut;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shortcuts that one visitor has.
 *
 * @param global null if they could not be loaded
 * @param own by the ids of their Records
 */
record ShortcutList(@Nullable List<Shortcut> global, SortedMap<Long, Shortcut> own) {
    /**
     * A shortcut with what a form calls it.
     *
     * @param key the id of a private one. That of a global one comes from its content, since the file may change.
     */
    record Entry(String key, Shortcut shortcut, boolean isOwn) {}

    /** In the order of the page. */
    List<Entry> entries() {
        return Stream.concat(
                        Stream.ofNullable(global).flatMap(List::stream).map(ShortcutList::globalEntry),
                        own.entrySet().stream().map(it -> new Entry(it.getKey().toString(), it.getValue(), true)))
                .toList();
    }

    Optional<Shortcut> find(String key) {
        return entries().stream()
                .filter(entry -> entry.key().equals(key))
                .findFirst()
                .map(Entry::shortcut);
    }

    private static Entry globalEntry(Shortcut shortcut) {
        long digest =
                new Digest().add(shortcut.description()).add(shortcut.query()).value();
        return new Entry("g" + Long.toHexString(digest), shortcut, false);
    }
}
