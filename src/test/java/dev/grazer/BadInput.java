package dev.grazer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.text.InputException;
import java.util.Arrays;
import java.util.Random;

/** Damaged files and lowered limits, for the tests of readers. */
public final class BadInput {
    private BadInput() {}

    @FunctionalInterface
    public interface Reader {
        void read(byte[] content) throws Exception;
    }

    @FunctionalInterface
    public interface Check {
        void run() throws Exception;
    }

    /** Each cut or altered copy of the file is either read, or refused in one line that names it. */
    public static void readsOrRefusesMutationsOf(byte[] original, String file, int rounds, Reader reader)
            throws Exception {
        reader.read(original);
        Random random = new Random(original.length);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            try {
                reader.read(mutated(original, random));
            } catch (InputException fault) {
                assertThat(fault.getMessage()).contains(file).hasLineCount(1).doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(rounds / 4);
    }

    public static void withLimit(String name, long value, Check check) throws Exception {
        System.setProperty("grazer.limit." + name, Long.toString(value));
        try {
            check.run();
        } finally {
            System.clearProperty("grazer.limit." + name);
        }
    }

    private static byte[] mutated(byte[] original, Random random) {
        if (random.nextInt(4) == 0) {
            return Arrays.copyOf(original, random.nextInt(original.length));
        }
        byte[] copy = original.clone();
        for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
            int at = random.nextInt(copy.length);
            copy[at] = random.nextBoolean()
                    ? (byte) (copy[at] ^ (1 << random.nextInt(8)))
                    : original[random.nextInt(original.length)];
        }
        return copy;
    }
}
