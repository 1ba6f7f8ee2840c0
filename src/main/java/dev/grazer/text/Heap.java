package dev.grazer.text;

/** Lets a reader give up while it can still name the file, before the collector starts to labour. */
public final class Heap {
    private static final Runtime JAVA = Runtime.getRuntime();
    private static final Limit WHOLE_FILE = new Limit("whole-file-bytes", JAVA.maxMemory() / 128);
    private static final int VALUES_BETWEEN_LOOKS = 4096;

    private Heap() {}

    public static long size() {
        return JAVA.maxMemory();
    }

    /** The size above which a JSON or XML file, and a list or tag in it, is read piece by piece. */
    public static long largestWholeFile() {
        return WHOLE_FILE.value();
    }

    /** Whether a reader must give up, which asks for each value that it holds. Most calls cost nothing. */
    public static boolean isFullAt(long valuesHeld) {
        if (valuesHeld % VALUES_BETWEEN_LOOKS != 0 || usedShare() < 0.9) {
            return false;
        }
        // Only a collection tells what is in use from what is garbage.
        System.gc();
        return usedShare() > 0.8;
    }

    /** From 0 to 1, garbage included. */
    public static double usedShare() {
        return (double) (JAVA.totalMemory() - JAVA.freeMemory()) / size();
    }

    /** The error for a file that does not fit, with the reason why so much of it must be held at once. */
    public static InputException tooSmallFor(SourceLocation file, String reason) {
        return new InputException(
                file,
                "is too large for the memory of " + (size() >> 20) + " MB: " + reason
                        + "; allow more, for example with JAVA_OPTS=-Xmx" + Math.max(4, size() >> 28) + "g");
    }
}
