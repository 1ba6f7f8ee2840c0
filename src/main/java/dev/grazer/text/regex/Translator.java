package dev.grazer.text.regex;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.regex.Node.Greed;
import dev.grazer.text.regex.PatternParser.Parsed;
import java.util.BitSet;
import java.util.List;

/** Writes a parsed pattern in the syntax of {@code java.util.regex}, around the places where Java behaves otherwise. */
final class Translator {
    private static final String NEVER = "(?!)";

    private final Parsed pattern;
    private final JavaCharacters characters;
    private final StringBuilder java = new StringBuilder();
    private final GroupNumbers numbers;
    private final BitSet marked = new BitSet();
    private int javaGroups;
    private int pythonGroups;
    private int enclosingLoops;

    /** A pattern in Java's syntax, and where Python's groups are in it. */
    record Translation(String java, GroupNumbers numbers) {}

    private Translator(Parsed pattern, boolean asciiText) {
        this.pattern = pattern;
        this.characters = new JavaCharacters(asciiText);
        this.numbers = new GroupNumbers(pattern.groups().count());
    }

    static Translation translate(Parsed pattern, boolean asciiText) {
        Translator translator = new Translator(pattern, asciiText);
        translator.write(pattern.root());
        return new Translation(translator.java.toString(), translator.numbers);
    }

    private void write(Node node) {
        if (node instanceof Node.Literal literal) {
            java.append(JavaCharacters.literal(literal.character()));
        } else if (node instanceof CharacterSet set) {
            java.append(characters.set(set));
        } else if (node instanceof Node.Anchor anchor) {
            java.append(characters.anchor(anchor));
        } else if (node instanceof Node.Choice choice) {
            choice(choice);
        } else if (node instanceof Node.Group group) {
            group(group);
        } else if (node instanceof Node.Atomic atomic) {
            withoutWayBack(() -> enclose("(?>", atomic.body(), ")"));
        } else if (node instanceof Node.LookAround look) {
            withoutWayBack(() -> lookAround(look));
        } else if (node instanceof Node.Repeat repeat && repeat.greed() == Greed.POSSESSIVE) {
            withoutWayBack(() -> repeat(repeat));
        } else if (node instanceof Node.Repeat repeat) {
            repeat(repeat);
        } else if (node instanceof Node.BackReference reference) {
            backReference(reference);
        } else if (node instanceof Node.Conditional conditional) {
            conditional(conditional);
        } else {
            node.children().forEach(this::write);
        }
    }

    private void enclose(String before, Node node, String after) {
        java.append(before);
        write(node);
        java.append(after);
    }

    /** A choice of single characters becomes a class, which Java repeats without using up its stack. */
    private void choice(Node.Choice choice) {
        List<Node> branches = choice.children();
        if (isOneCharacter(choice)) {
            java.append('[');
            branches.forEach(branch -> classMember(branch.unwrapped()));
            java.append(']');
            return;
        }
        for (int i = 0; i < branches.size(); i++) {
            enclose(i == 0 ? "(?:" : "|", branches.get(i), "");
        }
        java.append(')');
    }

    private void classMember(Node character) {
        if (character instanceof CharacterSet set) {
            java.append(characters.inBrackets(set));
        } else {
            write(character);
        }
    }

    private static boolean isOneCharacter(Node node) {
        Node inner = node.unwrapped();
        return inner instanceof Node.Literal
                || inner instanceof CharacterSet
                || (inner instanceof Node.Choice && inner.children().stream().allMatch(Translator::isOneCharacter));
    }

    private void group(Node.Group group) {
        pythonGroups = group.number();
        numbers.place(group.number(), ++javaGroups);
        enclose("(?<g" + group.number() + ">", group.body(), "");
        if (pattern.groups().isCondition(group.number())) {
            javaGroups++;
            marked.set(group.number());
            java.append("(?<m").append(group.number()).append(">)");
        }
        java.append(')');
    }

    /**
     * Java keeps what a look-around, an atomic group or a possessive repeat captured even when it backtracks past them.
     * An empty group behind them is forgotten properly, and so tells whether their captures count.
     */
    private void withoutWayBack(Runnable writer) {
        int before = pythonGroups;
        writer.run();
        if (pythonGroups > before) {
            java.append("()");
            numbers.requireWitness(before + 1, pythonGroups, ++javaGroups);
        }
    }

    /** Java refuses many look-behinds of fixed width, but none that steps back and then looks ahead. */
    private void lookAround(Node.LookAround look) {
        String sign = look.negated() ? "!" : "=";
        if (look.behind()) {
            String steps =
                    characters.set(CharacterSet.ANY) + "{" + look.body().width().least() + "}";
            enclose("(?<" + sign + "(?=", look.body(), ")" + steps + ")");
        } else {
            enclose("(?" + sign, look.body(), ")");
        }
    }

    private void repeat(Node.Repeat repeat) {
        Node body = repeat.body().unwrapped();
        boolean asWritten = isOneCharacter(body) || (enclosingLoops == 0 && isPlainGroup(body));
        int loops = repeat.times().most() > 1 ? 1 : 0;
        enclosingLoops += loops;
        if (asWritten) {
            write(body);
        } else {
            // Java's short cut for a body without choices leaves wrong captures behind, so such a body gets a choice.
            boolean needsChoice = body.holdsGroup() && !repeat.times().equals(Width.OPTIONAL);
            enclose("(?:", body, needsChoice ? "|" + NEVER + ")" : ")");
        }
        enclosingLoops -= loops;
        java.append(quantifier(repeat.times()));
        java.append(
                switch (repeat.greed()) {
                    case GREEDY -> "";
                    case LAZY -> "?";
                    case POSSESSIVE -> "+";
                });
    }

    private boolean isPlainGroup(Node node) {
        return node instanceof Node.Group group
                && group.width().least() > 0
                && !group.body().holdsGroup()
                && !pattern.groups().isCondition(group.number());
    }

    private static String quantifier(Width times) {
        if (times.equals(Width.OPTIONAL)) {
            return "?";
        }
        return "{" + times.least() + "," + (times.most() == Width.ENDLESS ? "" : times.most()) + "}";
    }

    private void backReference(Node.BackReference reference) {
        String exact = "\\k<g" + reference.group() + ">";
        java.append(
                switch (reference.folding()) {
                    case NONE -> exact;
                    case ASCII -> "(?>" + exact + "|(?i)" + exact + ")";
                    case UNICODE -> "(?>" + exact + "|(?iu)" + exact + ")";
                });
    }

    /** A reference to the empty marker at the end of a group matches just if that group took part. */
    private void conditional(Node.Conditional conditional) {
        boolean closed = marked.get(conditional.group());
        if (!closed && enclosingLoops > 0) {
            throw new InputException("the pattern " + Messages.quote(pattern.source())
                    + " is not supported: inside a repeat, a condition must come after its group");
        }
        String tookPart = closed ? "\\k<m" + conditional.group() + ">" : NEVER;
        enclose("(?:" + tookPart, conditional.ifMatched(), "|");
        enclose("(?!" + tookPart + ")", conditional.otherwise(), ")");
    }
}
