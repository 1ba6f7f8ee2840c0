package dev.grazer.text;

/** Lets a test reach a limit with small input. */
public final class Limits {
    private Limits() {}

    public static void with(String name, long value, Runnable test) {
        System.setProperty("grazer.limit." + name, Long.toString(value));
        try {
            test.run();
        } finally {
            System.clearProperty("grazer.limit." + name);
        }
    }
}
