package dev.grazer.sync.pending;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Property;
import dev.grazer.store.EntityTargets;
import dev.grazer.store.Store;
import dev.grazer.sync.identify.CandidateIndex;
import dev.grazer.sync.identify.Candidates;
import dev.grazer.sync.identify.Lookup;
import dev.grazer.sync.typed.Batches;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.IdentifiablesFile.Entry;
import dev.grazer.sync.typed.IdentifiablesFile.Referrers;
import dev.grazer.sync.typed.IdentifiablesFile.Word;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.ValueKeys;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the saved inserts whose identity has come to exist, in waves as a crawl does. */
final class ExistingInserts {
    private static final SourceLocation WHERE = SourceLocation.of("the pending changes");

    private final DefinitionCache model;
    private final Store store;
    private final SavedIds ids;
    private final Map<String, IdentityRule> rules = new HashMap<>();
    private final Map<Long, List<PendingChange>> dependents = new HashMap<>();
    private final Map<Long, Integer> awaited = new HashMap<>();
    private final Map<Long, List<Long>> found = new LinkedHashMap<>();
    private List<PendingChange> ready = new ArrayList<>();

    /** Each insert that turns out to be one stored entity is entered into {@code ids}. */
    ExistingInserts(DefinitionCache model, Store store, SavedIds ids) {
        this.model = model;
        this.store = store;
        this.ids = ids;
    }

    /** For the id of each such insert, those of the stored entities that have its identity. */
    Map<Long, List<Long>> among(List<PendingChange> inserts) {
        Map<String, PendingChange> files = new HashMap<>();
        for (PendingChange insert : inserts) {
            if (insert.key() != null) {
                expect(insert, insert.key());
            } else if (insert.entity().path() != null) {
                files.put(insert.entity().path(), insert);
            }
        }
        Batches.read(files.keySet(), store::findFiles, file -> {
            PendingChange insert = files.get(file.path());
            if (insert != null) {
                exists(insert, List.of(requireNonNull(file.id())));
            }
        });
        while (!ready.isEmpty()) {
            List<PendingChange> wave = ready;
            ready = new ArrayList<>();
            wave.stream()
                    .collect(Collectors.groupingBy(insert -> ruleOf(requireNonNull(insert.key()))))
                    .forEach(this::lookUp);
        }
        return found;
    }

    /** A record that is identified by new ones can exist only if they all do. */
    private void expect(PendingChange insert, PendingChange.Key key) {
        Set<Long> needed = new HashSet<>(key.referrers());
        for (Property property : insert.entity().properties()) {
            if (key.items().stream().anyMatch(item -> item.equalsIgnoreCase(property.name()))) {
                needed.addAll(EntityTargets.targetsOf(property));
            }
        }
        needed.removeIf(id -> id > 0);
        needed.forEach(id ->
                dependents.computeIfAbsent(id, absent -> new ArrayList<>()).add(insert));
        awaited.put(insert.id(), needed.size());
        if (needed.isEmpty()) {
            ready.add(insert);
        }
    }

    private void lookUp(IdentityRule rule, List<PendingChange> inserts) {
        CandidateIndex index = new CandidateIndex(rule, model);
        Map<Identity, List<PendingChange>> byIdentity = new LinkedHashMap<>();
        for (PendingChange insert : inserts) {
            Identity identity = index.identityOf(ids.apply(insert.entity()));
            if (identity == null) {
                throw new InputException(insert.label() + " is no longer of the type "
                        + quote(rule.type().name()) + "; crawl again");
            }
            List<Value> referrers = requireNonNull(insert.key()).referrers().stream()
                    .<Value>map(id -> Value.of(ids.get(id)))
                    .toList();
            byIdentity
                    .computeIfAbsent(
                            referrers.isEmpty() ? identity : identity.with(ValueKeys.join(referrers)),
                            absent -> new ArrayList<>(1))
                    .add(insert);
        }
        Lookup.of(rule, model, store).find(List.copyOf(byIdentity.keySet()), (identity, candidates) -> {
            if (candidates.areExact()) {
                List<Long> stored =
                        candidates.all().stream().map(Candidates.Candidate::id).toList();
                requireNonNull(byIdentity.get(identity)).forEach(insert -> exists(insert, stored));
            }
        });
    }

    private void exists(PendingChange insert, List<Long> stored) {
        found.put(insert.id(), stored);
        if (stored.size() == 1) {
            ids.put(insert.id(), stored.get(0));
            for (PendingChange dependent : dependents.getOrDefault(insert.id(), List.of())) {
                if (awaited.merge(dependent.id(), -1, Integer::sum) == 0) {
                    ready.add(dependent);
                }
            }
        }
    }

    private IdentityRule ruleOf(PendingChange.Key key) {
        return rules.computeIfAbsent(key.type(), name -> {
            Definition type = model.type(Value.of(name));
            if (type == null) {
                throw new InputException("the data model no longer has the type " + quote(name) + "; crawl again");
            }
            List<Word> items =
                    key.items().stream().map(item -> new Word(item, WHERE)).toList();
            List<Referrers> referrers =
                    key.referrers().isEmpty() ? List.of() : List.of(new Referrers(List.of(), WHERE));
            return new IdentityRule(type, new Entry(new Word(name, WHERE), items, referrers), model);
        });
    }
}
