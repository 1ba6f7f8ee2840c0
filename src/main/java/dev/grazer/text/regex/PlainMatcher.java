package dev.grazer.text.regex;

import dev.grazer.text.regex.Node.Anchor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What plain comparisons can say about a pattern. Every pattern starts with a literal prefix, if only an empty one.
 * Most patterns of real cfoods go on with just {@code .*} or a choice of words, in a group or not, and perhaps end in
 * {@code $} or in a fixed text and {@code $}; they need no regular expression at all.
 *
 * @param rest finds the end of the match after the prefix; null if the pattern is not that simple
 */
record PlainMatcher(String prefix, @Nullable Rest rest) {
    static final int NO_MATCH = -1;

    /** The part after the prefix. If the pattern has a group, this is it. */
    @FunctionalInterface
    interface Rest {
        int end(String text, int start);
    }

    static PlainMatcher of(Node pattern) {
        List<Node> items = new ArrayList<>(pattern instanceof Node.Sequence ? pattern.children() : List.of(pattern));
        if (!items.isEmpty() && items.get(0) == Anchor.START) {
            items.remove(0);
        }
        boolean toEnd = !items.isEmpty() && items.get(items.size() - 1) == Anchor.END_OR_LAST_LINE_FEED;
        if (toEnd) {
            items.remove(items.size() - 1);
        }
        String prefix = leadingText(items);
        List<Node> afterPrefix = items.subList(length(prefix), items.size());
        if (toEnd && afterPrefix.size() > 1 && afterPrefix.get(0) instanceof Node.Repeat repeat) {
            return new PlainMatcher(prefix, ending(repeat, afterPrefix.subList(1, afterPrefix.size())));
        }
        Node rest = new Node.Sequence(afterPrefix).unwrapped();
        Node body = rest instanceof Node.Group group ? group.body().unwrapped() : rest;
        return new PlainMatcher(prefix, body instanceof Node.Repeat repeat ? dots(repeat, toEnd) : words(body, toEnd));
    }

    private static @Nullable Rest dots(Node.Repeat repeat, boolean toEnd) {
        int least = repeat.times().least();
        if (repeat.greed() != Node.Greed.GREEDY || least > 1 || repeat.times().most() != Width.ENDLESS) {
            return null;
        }
        if (repeat.body().equals(CharacterSet.ANY)) {
            return (text, start) -> text.length() - start < least ? NO_MATCH : text.length();
        }
        if (!repeat.body().equals(CharacterSet.NOT_LINE_FEED)) {
            return null;
        }
        return (text, start) -> {
            int lineFeed = text.indexOf('\n', start);
            int end = lineFeed < 0 ? text.length() : lineFeed;
            return end - start < least || (toEnd && !isEnd(text, end)) ? NO_MATCH : end;
        };
    }

    /** The usual pattern for a kind of file, such as {@code .*\.csv$}. */
    private static @Nullable Rest ending(Node.Repeat repeat, List<Node> items) {
        String suffix = leadingText(items);
        Rest line = repeat.body().equals(CharacterSet.NOT_LINE_FEED) ? dots(repeat, true) : null;
        if (line == null || length(suffix) < items.size() || suffix.contains("\n")) {
            return null;
        }
        int shortest = repeat.times().least() + suffix.length();
        return (text, start) -> {
            int end = line.end(text, start);
            return end - start >= shortest && text.startsWith(suffix, end - suffix.length()) ? end : NO_MATCH;
        };
    }

    private static @Nullable Rest words(Node body, boolean toEnd) {
        List<Node> branches = body instanceof Node.Choice ? body.children() : List.of(body);
        String[] words = new String[branches.size()];
        for (int i = 0; i < words.length; i++) {
            Node branch = branches.get(i);
            List<Node> items = branch instanceof Node.Sequence ? branch.children() : List.of(branch);
            words[i] = leadingText(items);
            if (length(words[i]) < items.size()) {
                return null;
            }
        }
        return (text, start) -> {
            for (String word : words) {
                if (text.startsWith(word, start) && (!toEnd || isEnd(text, start + word.length()))) {
                    return start + word.length();
                }
            }
            return NO_MATCH;
        };
    }

    private static String leadingText(List<Node> items) {
        StringBuilder text = new StringBuilder();
        for (Node item : items) {
            // As text, a lone surrogate would match half a character.
            if (!(item instanceof Node.Literal literal)
                    || Character.getType(literal.character()) == Character.SURROGATE) {
                break;
            }
            text.appendCodePoint(literal.character());
        }
        return text.toString();
    }

    private static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    private static boolean isEnd(String text, int index) {
        return index == text.length() || (index == text.length() - 1 && text.charAt(index) == '\n');
    }
}
