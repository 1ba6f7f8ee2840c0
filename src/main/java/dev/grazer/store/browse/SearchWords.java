package dev.grazer.store.browse;

import dev.grazer.text.Limit;
import dev.grazer.text.value.Whitespace;
import java.util.List;
import java.util.regex.Pattern;

/** What a user has typed to find records by their names, texts and paths. No character in it has a special meaning. */
public record SearchWords(String text) {
    public static final SearchWords NONE = new SearchWords("");

    /** The query among whose results words are looked for, unless there is a narrower one. */
    public static final String SEARCHED = "FIND ENTITY";

    private static final Limit WORDS = new Limit("search-words", 100);
    private static final Pattern QUERY_START = Pattern.compile("(?i)(FIND|COUNT|SELECT)[\\s\\h]");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h\\v]+");

    /** Quotes around all of it are dropped. They keep words such as "count rate" from being taken for a query. */
    public SearchWords {
        text = Whitespace.strip(text);
        if (text.length() > 2 && text.startsWith("\"") && text.endsWith("\"")) {
            text = text.substring(1, text.length() - 1);
        }
    }

    /** Whether what was typed is meant as a query and not as words. */
    public static boolean isQuery(String typed) {
        return QUERY_START.matcher(Whitespace.strip(typed)).lookingAt();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** The parts between blanks, each once. A record must have all of them. */
    public List<String> words() {
        List<String> words = BLANKS.splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .distinct()
                .toList();
        if (words.size() > WORDS.value()) {
            throw WORDS.exceeded("words in a search");
        }
        return words;
    }
}
