package dev.grazer.following;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;

/** Two labs that speak of the same few cores, and whose files change at random. */
final class RandomHistory {
    final LabFiles ship;
    final LabFiles shore;
    private final Random random;

    RandomHistory(Path folder, Random random) throws IOException {
        this.random = random;
        this.ship = new LabFiles(folder.resolve("ship"));
        this.shore = new LabFiles(folder.resolve("shore"));
        ship.cores(rows()).dive("1", "calm", "A").write("dive_1/a.jpg", "").dive("s", "shared", "B");
        ship.moveToShare("dive_s");
        shore.write("core.json", "{\"code\": \"A\"}");
    }

    LabFiles anyLab() {
        return random.nextInt(4) == 0 ? shore : ship;
    }

    /** The code of a core or the number of a dive. */
    String anyKey() {
        return oneOf("A", "B", "C", "D", "1", "2");
    }

    /** Returns what it did. */
    String change() throws IOException {
        if (!ship.has(".")) {
            ship.move("../unmounted", ".");
        }
        String number = oneOf("1", "2", "3");
        String dive = "dive_" + number;
        String other = "dive_" + oneOf("1", "2", "3", "4");
        int kind = random.nextInt(13);
        switch (kind) {
            case 0, 1, 2 -> ship.cores(rows());
            case 3, 4 -> ship.dive(number, oneOf("", "calm", "wild"), oneOf("A", "B", "E"));
            case 5 -> ship.write(dive + oneOf("/a.jpg", "/b.jpg"), "");
            case 6 -> ship.remove(oneOf(dive, dive + "/a.jpg", dive + "/dive.json", "cores.csv"));
            case 7, 8 -> renameOrSwap(dive, other);
            case 9 -> {
                if (ship.has("../share")) {
                    ship.move("../share", "../away");
                } else {
                    ship.move("../away", "../share");
                    ship.dive("s", oneOf("", "back"), "B");
                }
            }
            case 10 -> {
                if (random.nextBoolean()) {
                    ship.move(".", "../unmounted");
                } else {
                    ship.write("core.json", "{");
                }
            }
            default ->
                shore.write(
                        "core.json",
                        "{\"code\": \"" + oneOf("A", "C", "F") + "\"" + oneOf("", ", \"length\": 1", ", \"length\": 7")
                                + oneOf("", ", \"remark\": \"ashore\"") + "}");
        }
        return "change " + kind + " of " + dive;
    }

    /** Makes all files readable again. */
    void mend() throws IOException {
        if (!ship.has(".")) {
            ship.move("../unmounted", ".");
        }
        if (!ship.has("../share")) {
            ship.move("../away", "../share");
        }
        ship.remove("core.json");
    }

    private void renameOrSwap(String dive, String other) throws IOException {
        if (ship.has(dive) && !ship.has(other)) {
            ship.move(dive, other);
        } else if (ship.has(dive) && !dive.equals(other)) {
            ship.swap(dive, other);
        }
    }

    private String[] rows() {
        return Stream.of("A", "B", "C", "D")
                .filter(code -> code.equals("B") || random.nextInt(3) > 0)
                .map(code -> code + "," + oneOf("1", "1", "2", "") + "," + oneOf("", "sandy", "sandy", "silty"))
                .toArray(String[]::new);
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
