package dev.grazer.store.linkahead;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.linkahead.Listings.Index;
import dev.grazer.text.Names;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The look-ups on a server. Entities come as the server sent them, in any order and perhaps twice, and may be
 * remembered here, so callers must not change them.
 */
final class ServerLookups {
    private static final List<String> BUILT_IN = List.of("name", "unit", "description");
    private static final Index BY_NAME =
            new Index("name", entity -> Stream.ofNullable(entity.name()).map(Names::fold));

    private final Values values;
    private final ServerQueries queries;
    private final Retrieval retrieval;
    private final OrQueries alternatives;
    private final Listings listings;
    private final ScopeSearch search;
    private final FileSearch files;
    private @Nullable List<Entity> definitions;

    ServerLookups(Session session, AddressBudget budget, Values values, Warnings warnings) {
        this.values = values;
        this.queries = new ServerQueries(session);
        this.retrieval = new Retrieval(session, budget, warnings);
        this.alternatives = new OrQueries(queries, budget);
        this.listings = new Listings(queries, retrieval);
        this.search = new ScopeSearch(listings, alternatives, queries);
        this.files = new FileSearch(listings, queries);
    }

    static boolean isDefinition(Entity entity) {
        return entity.role() == Role.RECORD_TYPE || entity.role() == Role.PROPERTY;
    }

    AddressBudget budget() {
        return retrieval.budget();
    }

    ServerQueries queries() {
        return queries;
    }

    List<Entity> definitions() {
        if (definitions == null) {
            List<Entity> all = new ArrayList<>(queries.all("FIND RECORDTYPE"));
            all.addAll(queries.all("FIND PROPERTY"));
            // No query finds these.
            all.addAll(retrieval.fetch(BUILT_IN));
            definitions = all.stream().filter(ServerLookups::isDefinition).toList();
        }
        return definitions;
    }

    List<Entity> withIds(Collection<Long> ids) {
        return listings.current(ids);
    }

    List<Entity> named(Collection<String> names) {
        List<Entity> found = new ArrayList<>(named("ENTITY", names));
        List<String> builtIn =
                names.stream().map(Names::fold).filter(BUILT_IN::contains).toList();
        found.addAll(retrieval.fetch(builtIn));
        return found;
    }

    List<Entity> named(long type, Collection<String> names) {
        return named(Cql.entities(type), names).stream()
                .filter(entity -> !Objects.equals(entity.id(), type))
                .toList();
    }

    private List<Entity> named(String scope, Collection<String> names) {
        LookupQuestion question = new LookupQuestion();
        names.stream()
                .filter(name -> !name.isEmpty())
                .forEach(name -> question.addEqual(Names.fold(name), "name", name));
        return search.find(scope, BY_NAME, question).stream()
                .filter(entity -> BY_NAME.keys().apply(entity).anyMatch(question.keys()::contains))
                .toList();
    }

    boolean ignoresCaseOfPaths() {
        return files.ignoresCase();
    }

    List<Entity> files(Collection<String> paths) {
        return files.find(paths);
    }

    List<Entity> records(long type, Entity definition, Collection<Value> wanted) {
        PropertyQuestions questions = new PropertyQuestions(definition, values);
        return search.find(Cql.records(type), questions.index(), questions.about(wanted)).stream()
                .filter(entity -> entity.role() == Role.RECORD)
                .toList();
    }

    /** The entities that refer to one of these. */
    List<Entity> referrers(Collection<Long> ids) {
        return alternatives.find(
                "FIND ENTITY ", ids.stream().map(id -> "WHICH REFERENCES " + id).toList());
    }

    /** Drops what is remembered of Records and Files. */
    void forgetRecords() {
        listings.forget();
        search.forget();
    }

    void forget() {
        forgetRecords();
        definitions = null;
    }
}
