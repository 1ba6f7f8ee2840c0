package dev.grazer.text.regex;

import dev.grazer.text.Limit;

/** Ends a match that backtracks without end. Counting steps takes time, so only matches that may need many pay it. */
final class StepLimit {
    private static final Limit STEPS = new Limit("pattern-steps", 200_000_000);
    /** Granted on top of the limit, so that no text is too long for a pattern that just reads through it. */
    private static final long STEPS_PER_CHARACTER = 100;

    private final long steps = STEPS.value();
    private final int longestSafeText;

    /** A search tries every start, and so takes more steps than a match. */
    StepLimit(Node pattern, boolean searching) {
        int safe = -1;
        for (int length = 4; length > 0; length *= 2) {
            if (ways(pattern, length) * length * (searching ? length : 1) > steps) {
                break;
            }
            safe = length;
        }
        this.longestSafeText = safe;
    }

    /** The text, or a view of it that fails when it is read too often. */
    CharSequence watch(String text) {
        return text.length() <= longestSafeText
                ? text
                : new CountedText(text, steps + STEPS_PER_CHARACTER * text.length());
    }

    /** At most how many ways there are to try the node on a text of this length. */
    private static double ways(Node node, int length) {
        if (node instanceof Node.Repeat repeat) {
            double body = ways(repeat.body(), length);
            double counts = Math.min(repeat.times().most() - repeat.times().least(), length) + 1.0;
            return counts * Math.pow(body, Math.min(repeat.times().most(), length));
        }
        boolean either = node instanceof Node.Choice;
        double ways = either ? 0 : 1;
        for (Node child : node.children()) {
            ways = either ? ways + ways(child, length) : ways * ways(child, length);
        }
        return ways;
    }

    private static final class CountedText implements CharSequence {
        private final String text;
        private long stepsLeft;

        CountedText(String text, long steps) {
            this.text = text;
            this.stepsLeft = steps;
        }

        @Override
        public char charAt(int index) {
            if (--stepsLeft < 0) {
                throw STEPS.exceeded("steps, as happens with repeats inside repeats");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
