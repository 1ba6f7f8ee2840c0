package dev.grazer.store.sqlite;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.grazer.cql.OwnColumn;
import dev.grazer.cql.Query;
import dev.grazer.cql.QueryEditor;
import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import dev.grazer.store.Store;
import dev.grazer.store.browse.ColumnSort;
import dev.grazer.store.browse.Facets;
import dev.grazer.store.browse.Matches;
import dev.grazer.store.browse.SearchWords;
import dev.grazer.store.browse.SortOrder;
import dev.grazer.store.browse.StoreBrowser;
import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Warnings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Browses the embedded store through its indexes. */
final class SqliteBrowser implements StoreBrowser, AutoCloseable {
    /** So few entities are read and sorted sooner than they are found in the index of a large store. */
    private static final int FEW = 1000;

    private static final Limit FACETS_AT_ONCE = new Limit("facet-results-at-once", 100_000);

    /** Counting reads each block of values that has a result, however few results that is. */
    private static final int BLOCKS_AT_ONCE = 25;

    private final Store store;
    private final Database database;
    private final Documents documents;
    private final QueryAnswers queries;
    private final Supplier<String> user;
    private final SearchIndex index;

    SqliteBrowser(
            Store store,
            Database database,
            Documents documents,
            QueryAnswers queries,
            Supplier<String> user,
            Warnings warnings) {
        this.store = store;
        this.database = database;
        this.documents = documents;
        this.queries = queries;
        this.user = user;
        this.index = new SearchIndex(database, warnings);
    }

    @Override
    public Matches find(String cql, SearchWords words, @Nullable SortOrder order) {
        Query query = Query.parse(cql);
        if (query.anyVersion()) {
            if (!words.isEmpty() || order != null) {
                throw new InputException("the results of ANY VERSION OF cannot be sorted, or searched by words");
            }
            return page -> store.query(cql, page);
        }
        IdSet results = queries.matches(query, user.get());
        List<IdSet> groups = words.isEmpty()
                ? List.of(results)
                : index.read(texts -> new WordSearch(
                                database, documents.definitions(), identifying().values(), words)
                        .among(results, texts));
        IdSet ids = IdSet.union(groups, group -> group);
        return new Found(query, ids, order == null ? page -> slice(groups, page) : sorted(ids, order));
    }

    @Override
    public long mostSorted() {
        return Long.MAX_VALUE;
    }

    @Override
    public Map<Long, List<Long>> identifying() {
        return Format.CURRENT.isCurrent(database) ? IdentifyingProperties.in(database) : Map.of();
    }

    @Override
    public void prepare() {
        index.read(upToDate -> upToDate);
    }

    @Override
    public void close() {
        index.close();
    }

    private static List<Long> slice(List<IdSet> groups, QueryPage page) {
        List<Long> ids = new ArrayList<>();
        long skip = page.offset();
        for (IdSet group : groups) {
            ids.addAll(group.slice(skip, page.length() - ids.size()));
            skip = Math.max(0, skip - group.size());
        }
        return ids;
    }

    private Function<QueryPage, List<Long>> sorted(IdSet ids, SortOrder order) {
        if (order.column().equalsIgnoreCase(OwnColumn.ID.word())) {
            return order.descending() ? page -> sliceBackwards(ids, page) : page -> slice(List.of(ids), page);
        }
        ColumnSort byValues = new ColumnSort(store, order);
        Optional<Long> indexed = ids.size() <= FEW
                ? Optional.empty()
                : byValues.isByLabel() ? labelProperty(ids) : byValues.soleProperty();
        IntFunction<List<Long>> first = indexed.flatMap(
                        property -> IndexedSort.of(database, store, property, order.descending(), ids))
                .<IntFunction<List<Long>>>map(byIndex -> byIndex::first)
                .orElse(count -> byValues.sort(ids.toList()));
        List<Long> known = new ArrayList<>();
        return page -> {
            int end = (int) Math.min(page.offset() + page.length(), ids.size());
            if (known.size() < end) {
                // One who turns all pages should not walk from the start for each.
                List<Long> more = first.apply(Math.max(end, (int) Math.min(8L * known.size(), ids.size())));
                known.addAll(more.subList(known.size(), more.size()));
            }
            return List.copyOf(known.subList((int) Math.min(page.offset(), end), end));
        };
    }

    /** The property that is the label of all these entities, if one is: the name, or the one text that identifies them. */
    private Optional<Long> labelProperty(IdSet ids) {
        IdSet named = new QueryIndexes(database)
                .ids("SELECT group_concat(entity) FROM term WHERE property = ?", Term.NAME)
                .and(ids);
        if (!named.isEmpty()) {
            return Optional.of(Term.NAME).filter(name -> named.size() == ids.size());
        }
        Map<List<Long>, IdSet> byIdentity = new HashMap<>();
        identifying()
                .forEach((type, properties) -> byIdentity.merge(
                        properties,
                        queries.matches(Query.parse("COUNT RECORD " + type), user.get())
                                .and(ids),
                        IdSet::or));
        byIdentity.values().removeIf(IdSet::isEmpty);
        return byIdentity.entrySet().stream()
                .filter(only -> byIdentity.size() == 1
                        && only.getKey().size() == 1
                        && only.getValue().size() == ids.size())
                .flatMap(only -> Stream.ofNullable(
                        documents.definitions().find(only.getKey().get(0))))
                .filter(property -> property.datatype().equals(Datatype.TEXT))
                .map(StoredDefinitions.Definition::id)
                .findFirst();
    }

    private static List<Long> sliceBackwards(IdSet ids, QueryPage page) {
        long end = Math.max(0, ids.size() - page.offset());
        int length = (int) Math.min(page.length(), end);
        return ids.slice(end - length, length).stream()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private final class Found implements Matches {
        private final Query query;
        private final IdSet ids;
        private final Function<QueryPage, List<Long>> order;

        Found(Query query, IdSet ids, Function<QueryPage, List<Long>> order) {
            this.query = query;
            this.ids = ids;
            this.order = order;
        }

        @Override
        public QueryResult page(QueryPage page) {
            List<Long> wanted = order.apply(page);
            QueryResult read = queries.answer(query, user.get(), matches -> wanted);
            Map<Long, Entity> byId = read.entities().stream().collect(toMap(Entity::id, VersionPins::hide));
            return new QueryResult(
                    ids.size(),
                    wanted.stream().map(byId::get).filter(Objects::nonNull).toList(),
                    read.etag());
        }

        @Override
        public Effort facetEffort() {
            boolean areFew = ids.size() <= FACETS_AT_ONCE.value()
                    && ValueBlock.blocksOf(ids).size() <= BLOCKS_AT_ONCE;
            return areFew && index.isQuick() ? Effort.SMALL : Effort.LARGE;
        }

        @Override
        public Facets facets() {
            List<Facets.Tally> types = documents.ofDefinitions().stream()
                    .filter(definition -> definition.role() == Role.RECORD_TYPE)
                    .map(type -> requireNonNullElse(type.head().name(), ""))
                    .distinct()
                    .map(type -> new Facets.Tally(type, among("ENTITY " + QueryEditor.name(type))))
                    .filter(tally -> tally.count() > 0)
                    .sorted(Facets.Tally.LARGEST_FIRST)
                    .toList();
            return new Facets(
                    types,
                    among("FILE"),
                    index.read(values -> new FacetCounter(values, documents.definitions(), ids).count()));
        }

        private long among(String entities) {
            return queries.matches(Query.parse("COUNT " + entities), user.get())
                    .and(ids)
                    .size();
        }
    }
}
