package dev.grazer.store.browse;

import static java.util.stream.Collectors.joining;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.QueryEditor;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPages;
import dev.grazer.store.QueryResult;
import dev.grazer.store.Store;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Browses a store that has only queries: words become patterns, and a result is sorted in memory. */
record QueryBrowser(Store store) implements StoreBrowser {
    private static final Limit SORTED = new Limit("server-sort-results", 5_000);

    /** Each text property costs a server a scan of a table, so in a larger model only names and paths are searched. */
    private static final int MOST_TEXT_PROPERTIES = 20;

    @Override
    public Matches find(String cql, SearchWords words, @Nullable SortOrder order) {
        String query = words.isEmpty() ? cql : withWords(cql, words);
        return order == null ? page -> store.query(query, page) : sorted(query, order);
    }

    @Override
    public long mostSorted() {
        return SORTED.value();
    }

    private String withWords(String cql, SearchWords words) {
        List<String> texts = store.definitions().stream()
                .filter(property -> property.datatype() != null
                        && property.datatype().asSingle().equals(Datatype.TEXT))
                .map(Entity::text)
                .filter(name -> OwnColumn.named(name).isEmpty())
                .toList();
        QueryEditor editor = new QueryEditor(cql);
        for (String word : words.words()) {
            editor.and(Stream.concat(
                            Stream.of("name"), texts.size() > MOST_TEXT_PROPERTIES ? Stream.empty() : texts.stream())
                    .map(name -> QueryEditor.name(name) + " LIKE " + QueryEditor.around("*", word))
                    .collect(joining(" OR ", "(", " OR STORED AT " + QueryEditor.around("**", word) + ")")));
        }
        return editor.text();
    }

    private Matches sorted(String query, SortOrder order) {
        QueryPages pages = new QueryPages(store, query, SORTED.value());
        if (pages.total() > pages.length()) {
            throw SORTED.exceeded("results to sort for a server, which cannot sort by itself");
        }
        Map<Long, Entity> byId = new TreeMap<>();
        pages.forEach(entity -> byId.put(entity.id(), entity));
        if (byId.size() < pages.total()) {
            throw new InputException("a result with several versions of an entity cannot be sorted");
        }
        List<Entity> all = new ColumnSort(store, order)
                .sort(List.copyOf(byId.keySet())).stream().map(byId::get).toList();
        return page -> new QueryResult(
                all.size(),
                all.stream().skip(page.offset()).limit(page.length()).toList(),
                "");
    }
}
