package dev.grazer.text.regex;

/** A range of lengths or of repetitions. No text is longer than {@link #ENDLESS}, so sums stop there. */
record Width(int least, int most) {
    static final int ENDLESS = Integer.MAX_VALUE;
    static final Width NONE = new Width(0, 0);
    static final Width ONE = new Width(1, 1);
    static final Width OPTIONAL = new Width(0, 1);

    static Width of(long least, long most) {
        return new Width((int) Math.min(least, ENDLESS), (int) Math.min(most, ENDLESS));
    }

    Width plus(Width next) {
        return of((long) least + next.least, (long) most + next.most);
    }

    Width or(Width other) {
        return new Width(Math.min(least, other.least), Math.max(most, other.most));
    }

    Width times(Width count) {
        return of((long) least * count.least, (long) most * count.most);
    }

    boolean isFixed() {
        return least == most && most < ENDLESS;
    }
}
