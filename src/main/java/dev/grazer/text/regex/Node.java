package dev.grazer.text.regex;

import java.util.List;

/** A piece of a parsed pattern. Flags are already applied, so a node means the same wherever it stands. */
interface Node {
    /** How many characters a match takes up. */
    Width width();

    default List<Node> children() {
        return List.of();
    }

    default boolean holdsGroup() {
        return this instanceof Group || children().stream().anyMatch(Node::holdsGroup);
    }

    /** This node without the brackets that only enclose it. */
    default Node unwrapped() {
        return this instanceof Sequence && children().size() == 1
                ? children().get(0).unwrapped()
                : this;
    }

    record Literal(int character) implements Node {
        @Override
        public Width width() {
            return Width.ONE;
        }
    }

    enum Anchor implements Node {
        START,
        END,
        END_OR_LAST_LINE_FEED,
        LINE_START,
        LINE_END,
        WORD_EDGE,
        NO_WORD_EDGE,
        ASCII_WORD_EDGE,
        NO_ASCII_WORD_EDGE;

        @Override
        public Width width() {
            return Width.NONE;
        }
    }

    record Sequence(@Override List<Node> children) implements Node {
        @Override
        public Width width() {
            return children.stream().map(Node::width).reduce(Width.NONE, Width::plus);
        }
    }

    record Choice(@Override List<Node> children) implements Node {
        @Override
        public Width width() {
            return children.stream().map(Node::width).reduce(Width::or).orElseThrow();
        }
    }

    /** A node around one other. */
    interface Enclosing extends Node {
        Node body();

        @Override
        default Width width() {
            return body().width();
        }

        @Override
        default List<Node> children() {
            return List.of(body());
        }
    }

    /** A group that captures. */
    record Group(int number, Node body) implements Enclosing {}

    record Atomic(Node body) implements Enclosing {}

    record LookAround(boolean behind, boolean negated, Node body) implements Enclosing {
        @Override
        public Width width() {
            return Width.NONE;
        }
    }

    enum Greed {
        GREEDY,
        LAZY,
        POSSESSIVE
    }

    record Repeat(Node body, Width times, Greed greed) implements Enclosing {
        @Override
        public Width width() {
            return body.width().times(times);
        }
    }

    record BackReference(int group, @Override Width width, CaseFolding folding) implements Node {}

    record Conditional(int group, Node ifMatched, Node otherwise) implements Node {
        @Override
        public Width width() {
            return ifMatched.width().or(otherwise.width());
        }

        @Override
        public List<Node> children() {
            return List.of(ifMatched, otherwise);
        }
    }
}
