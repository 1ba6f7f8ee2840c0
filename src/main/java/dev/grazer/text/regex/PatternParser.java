package dev.grazer.text.regex;

import dev.grazer.text.Limit;
import dev.grazer.text.regex.CharacterSet.Category;
import dev.grazer.text.regex.CharacterSet.Range;
import dev.grazer.text.regex.Node.Anchor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the syntax of Python 3.11's {@code re}, and refuses what that refuses. */
final class PatternParser {
    private static final Limit DEPTH = new Limit("pattern-depth", 100);
    private static final String VERBOSE_SPACE = " \t\n\r\f\u000B";

    private final Cursor cursor;
    private final GroupTable groups = new GroupTable();
    private final int deepest = DEPTH.intValue();
    private PatternFlags flags;
    private int depth;

    /** A pattern as it was read. */
    record Parsed(String source, Node root, GroupTable groups) {}

    private PatternParser(String source, boolean dotMatchesLineFeed) {
        this.cursor = new Cursor("pattern", source);
        this.flags = new PatternFlags(dotMatchesLineFeed ? "s" : "");
    }

    static Parsed parse(String source, boolean dotMatchesLineFeed) {
        PatternParser parser = new PatternParser(source, dotMatchesLineFeed);
        return new Parsed(source, parser.pattern(), parser.groups);
    }

    private Node pattern() {
        leadingFlags();
        Node root = choice();
        if (!cursor.atEnd()) {
            throw cursor.fault("the ) closes no group; a plain one is \\)", cursor.position());
        }
        groups.checkConditions(cursor);
        return root;
    }

    private void leadingFlags() {
        while (true) {
            skipIgnored();
            int start = cursor.position();
            String letters = cursor.skip("(?") ? cursor.take(PatternFlags.KNOWN, Integer.MAX_VALUE) : "";
            if (letters.isEmpty() || !cursor.skip(")")) {
                cursor.moveTo(start);
                return;
            }
            flags = flags.with(letters, cursor, start);
        }
    }

    private Node choice() {
        List<Node> branches = new ArrayList<>();
        do {
            branches.add(sequence());
        } while (cursor.skip("|"));
        return branches.size() == 1 ? branches.get(0) : new Node.Choice(branches);
    }

    private Node sequence() {
        List<Node> items = new ArrayList<>();
        for (skipIgnored(); !cursor.atEnd() && !cursor.seesOneOf("|)"); skipIgnored()) {
            int start = cursor.position();
            Optional<Width> times = Quantifiers.times(cursor);
            items.add(times.isPresent() ? repeatLast(items, times.get(), start) : item());
        }
        return new Node.Sequence(items);
    }

    private Node repeatLast(List<Node> items, Width times, int start) {
        Node last = items.isEmpty() ? null : items.remove(items.size() - 1);
        if (last == null || last instanceof Anchor) {
            String advice = cursor.since(start).equals("*") ? "; any text is .*" : "";
            throw cursor.fault("the " + cursor.since(start) + " has nothing to repeat" + advice, start);
        }
        if (last instanceof Node.Repeat) {
            throw cursor.fault("the " + cursor.since(start) + " repeats what is already repeated", start);
        }
        return new Node.Repeat(last, times, Quantifiers.greed(cursor));
    }

    private void skipIgnored() {
        while (true) {
            int start = cursor.position();
            if (cursor.skip("(?#")) {
                if (!skipComment(')')) {
                    throw cursor.fault("the comment is never closed", start);
                }
            } else if (flags.verbose() && cursor.skip("#")) {
                skipComment('\n');
            } else if (!flags.verbose() || cursor.take(VERBOSE_SPACE, 1).isEmpty()) {
                return;
            }
        }
    }

    /** Returns whether the closing mark was found. An escaped one does not count. */
    private boolean skipComment(char mark) {
        while (!cursor.atEnd()) {
            int character = cursor.next();
            if (character == mark) {
                return true;
            }
            if (character == '\\') {
                cursor.escaped();
            }
        }
        return false;
    }

    private Node item() {
        int start = cursor.position();
        int character = cursor.next();
        return switch (character) {
            case '.' -> flags.dotMatchesLineFeed() ? CharacterSet.ANY : CharacterSet.NOT_LINE_FEED;
            case '^' -> flags.multiline() ? Anchor.LINE_START : Anchor.START;
            case '$' -> flags.multiline() ? Anchor.LINE_END : Anchor.END_OR_LAST_LINE_FEED;
            case '[' -> new SetParser(cursor, flags).parse();
            case '(' -> parentheses(start);
            case '\\' -> escape(start);
            default -> literal(character);
        };
    }

    private Node literal(int character) {
        List<Range> alone = List.of(Range.of(character));
        List<Range> cases = flags.folding().widen(alone);
        return cases.equals(alone) ? new Node.Literal(character) : CharacterSet.of(cases);
    }

    private Node escape(int start) {
        if (cursor.seesOneOf(Category.LETTERS)) {
            return CharacterSet.of(new Category((char) cursor.next(), flags.ascii()));
        }
        if (cursor.seesOneOf("AZbB")) {
            return switch (cursor.next()) {
                case 'A' -> Anchor.START;
                case 'Z' -> Anchor.END;
                case 'b' -> flags.ascii() ? Anchor.ASCII_WORD_EDGE : Anchor.WORD_EDGE;
                default -> flags.ascii() ? Anchor.NO_ASCII_WORD_EDGE : Anchor.NO_WORD_EDGE;
            };
        }
        OptionalInt group = Escapes.groupNumber(cursor);
        return group.isPresent() ? backReference(group.getAsInt(), start) : literal(Escapes.character(cursor));
    }

    private Node backReference(int group, int start) {
        return new Node.BackReference(group, groups.referTo(group, cursor, start), flags.folding());
    }

    private Node parentheses(int start) {
        if (cursor.skip("?P=")) {
            return backReference(groups.named(cursor.nameUpTo(')'), cursor, start), start);
        }
        if (++depth > deepest) {
            throw cursor.fault(DEPTH.exceeded("levels of nesting").problem(), start);
        }
        PatternFlags outer = flags;
        Node content = cursor.skip("?") ? extension(start) : group(groups.open());
        flags = outer;
        depth--;
        if (!cursor.skip(")")) {
            throw cursor.fault("the ( is never closed; a plain one is \\(", start);
        }
        return content;
    }

    /** What follows {@code (?}, up to the closing parenthesis. */
    private Node extension(int start) {
        if (cursor.skip("P<")) {
            return group(groups.openNamed(cursor));
        }
        if (cursor.seesOneOf("=!")) {
            return new Node.LookAround(false, cursor.next() == '!', choice());
        }
        if (cursor.skip("<")) {
            return lookBehind(start);
        }
        if (cursor.skip(">")) {
            return new Node.Atomic(choice());
        }
        if (cursor.skip("(")) {
            return conditional();
        }
        if (cursor.seesOneOf(PatternFlags.KNOWN + "-")) {
            flags = flags.scoped(cursor, start);
        } else if (!cursor.skip(":")) {
            throw cursor.fault("no such kind of group is known; a named group is (?P<name>...)", start);
        }
        return choice();
    }

    private Node group(int number) {
        Node body = choice();
        groups.close(number, body.width());
        return new Node.Group(number, body);
    }

    private Node lookBehind(int start) {
        if (!cursor.seesOneOf("=!")) {
            throw cursor.fault("a named group is written (?P<name>...), with a P", start);
        }
        boolean negated = cursor.next() == '!';
        groups.enterLookBehind();
        Node body = choice();
        groups.leaveLookBehind();
        if (!body.width().isFixed()) {
            throw cursor.fault("a look-behind must have a fixed width", start);
        }
        return new Node.LookAround(true, negated, body);
    }

    private Node conditional() {
        int group = groups.condition(cursor);
        Node ifMatched = sequence();
        Node otherwise = cursor.skip("|") ? sequence() : new Node.Sequence(List.of());
        if (cursor.sees("|")) {
            throw cursor.fault("a condition has at most two branches", cursor.position());
        }
        return new Node.Conditional(group, ifMatched, otherwise);
    }
}
