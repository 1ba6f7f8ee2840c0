package dev.grazer.web.shortcuts;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.value.Whitespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/** A stored query with a description. Both may have placeholders, such as {@code {year}}. */
public record Shortcut(String description, String query) {
    private static final Limit LENGTH = new Limit("shortcut-length", 10_000);

    /**
     * A piece of the description.
     *
     * @param text the placeholder's id if it is a field
     */
    public record Part(String text, boolean isField) {}

    /** The description, with a field at the first place of each placeholder. */
    public List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        int done = 0;
        Matcher placeholder = Placeholders.PATTERN.matcher(description);
        while (placeholder.find()) {
            if (seen.add(placeholder.group(1))) {
                parts.add(new Part(description.substring(done, placeholder.start()), false));
                parts.add(new Part(placeholder.group(1), true));
                done = placeholder.end();
            }
        }
        parts.add(new Part(description.substring(done), false));
        return parts.stream().filter(part -> !part.text().isEmpty()).toList();
    }

    /** Why it cannot be run; empty if it can. */
    public Optional<String> fault() {
        if (isBlank(description) || isBlank(query)) {
            return Optional.of("the " + (isBlank(description) ? "description" : "query") + " is empty");
        }
        try {
            return firstMissing(new QueryTemplate(query).ids(), Placeholders.in(description))
                    .map(placeholder -> placeholder + " is in the query, but not in the description");
        } catch (InputException unfit) {
            return Optional.of(unfit.problem());
        }
    }

    /** Throws an {@link InputException} unless it is fit to be stored, which asks more than that it can be run. */
    void check() {
        if (Math.max(description.length(), query.length()) > LENGTH.value()) {
            throw LENGTH.exceeded("characters in a description or query");
        }
        fault().or(this::mismatch).ifPresent(problem -> {
            throw new InputException(problem);
        });
    }

    /** The ids whose typed value is missing, blank or has a control character. There must be no {@link #fault}. */
    public Set<String> unfilled(Map<String, String> typed) {
        return new QueryTemplate(query)
                .ids().stream()
                        .filter(id -> {
                            String value = Whitespace.strip(typed.getOrDefault(id, ""));
                            return value.isEmpty() || value.chars().anyMatch(Character::isISOControl);
                        })
                        .collect(toSet());
    }

    /** The query to run, for values of which none is {@link #unfilled}. */
    public String fill(Map<String, String> typed) {
        Map<String, String> values = new HashMap<>(typed);
        values.replaceAll((id, value) -> Whitespace.strip(value));
        return new QueryTemplate(query).fill(values);
    }

    String fillAllWith(String value) {
        QueryTemplate template = new QueryTemplate(query);
        return template.fill(template.ids().stream().distinct().collect(toMap(id -> id, id -> value)));
    }

    static boolean isBlank(String text) {
        return Whitespace.strip(text).isEmpty();
    }

    private Optional<String> mismatch() {
        List<String> described = Placeholders.in(description);
        List<String> queried = new QueryTemplate(query).ids();
        return firstMissing(described, queried)
                .map(placeholder -> placeholder + " is in the description, but not in the query")
                .or(() -> repetition(described, "description"))
                .or(() -> repetition(queried, "query"));
    }

    private static Optional<String> firstMissing(List<String> wanted, List<String> present) {
        Set<String> known = Set.copyOf(present);
        return wanted.stream().filter(id -> !known.contains(id)).findFirst().map(Placeholders::written);
    }

    private static Optional<String> repetition(List<String> ids, String where) {
        Set<String> seen = new HashSet<>();
        return ids.stream()
                .filter(id -> !seen.add(id))
                .findFirst()
                .map(id ->
                        Placeholders.written(id) + " is in the " + where + " twice; give each place an id of its own");
    }
}
