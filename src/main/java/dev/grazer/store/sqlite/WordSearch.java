package dev.grazer.store.sqlite;

import static java.util.stream.Collectors.joining;

import dev.grazer.entity.Datatype;
import dev.grazer.store.browse.SearchWords;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the entities that have some words, and ranks them in groups. A score for each would cost a second on a million
 * matches, and says little about texts as short as most values are.
 */
record WordSearch(Database store, StoredDefinitions model, Collection<List<Long>> identities, SearchWords typed) {
    private static final Pattern ID = Pattern.compile("#?([1-9][0-9]{0,8})");

    /** Among more matches, telling whole words from their starts is not worth a second search. */
    private static final int MOST_RANKED_FINELY = 50_000;

    /** The matches among the candidates, in groups that share no id, the best first. */
    List<IdSet> among(IdSet candidates, Database index) {
        List<String> phrases = typed.words().stream()
                .map(IndexedWords::phrase)
                .filter(phrase -> !phrase.isEmpty())
                .toList();
        // Each is quoted, and has only letters and digits, so nothing that was typed can be an operator.
        String whole = phrases.stream().map(phrase -> '"' + phrase + '"').collect(joining(" "));
        String starts = phrases.stream()
                .map(phrase -> '"' + phrase + (isStartOfAnother(phrase, index) ? "\"*" : "\""))
                .collect(joining(" "));
        WordMatches matches = new WordMatches(index);
        IdSet all =
                phrases.isEmpty() ? IdSet.EMPTY : matches.in("texts", starts).and(candidates);
        List<Long> labels = Stream.concat(
                        Stream.of(Term.NAME), identities.stream().flatMap(List::stream))
                .distinct()
                .toList();
        List<IdSet> groups = new ArrayList<>(
                List.of(equalIn(labels).and(all), equalIn(textProperties()).and(all)));
        Matcher id = ID.matcher(typed.text());
        if (id.matches() && candidates.contains(Long.parseLong(id.group(1)))) {
            groups.add(IdSet.of(List.of(Long.valueOf(id.group(1)))));
        }
        if (!all.isEmpty()) {
            groups.add(matches.in("names", whole).and(all));
            if (!starts.equals(whole) && all.size() <= MOST_RANKED_FINELY) {
                groups.add(matches.in("names", starts).and(all));
                groups.add(matches.in("texts", whole).and(all));
            }
        }
        groups.add(all);
        IdSet better = IdSet.EMPTY;
        for (int i = 0; i < groups.size(); i++) {
            groups.set(i, groups.get(i).without(better));
            better = better.or(groups.get(i));
        }
        return groups;
    }

    /** A search for a start takes much longer than one for a word. No character of a word comes before "0". */
    private static boolean isStartOfAnother(String phrase, Database index) {
        String last = phrase.substring(phrase.lastIndexOf(' ') + 1);
        return index
                .select("SELECT term FROM vocabulary WHERE term >= ? LIMIT 1", row -> row.getString(1), last + "0")
                .stream()
                .anyMatch(next -> next.startsWith(last));
    }

    private IdSet equalIn(List<Long> properties) {
        return new QueryIndexes(store)
                .ids(
                        "SELECT group_concat(entity) FROM term WHERE property IN (SELECT value FROM json_each(?)) AND kind = 1 AND key = ?",
                        properties.toString(),
                        Names.fold(typed.text()));
    }

    private List<Long> textProperties() {
        return store.numbers("SELECT id FROM entity WHERE role = 3").stream()
                .filter(id -> model.get(id).datatype().asSingle().equals(Datatype.TEXT))
                .toList();
    }
}
