package dev.grazer.conformance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The conformance cases that have a cfood, and expect neither a fault nor a warning, nor Python or its leniency. */
public final class SoundCfoods {
    private SoundCfoods() {}

    public static List<Path> folders() throws IOException {
        List<Path> folders = new ArrayList<>();
        for (ConformanceCase each : ConformanceCase.startingWith("")) {
            Path folder = Path.of("src/test/conformance", each.name());
            if (!each.needsPython()
                    && !each.name().startsWith("compatible/")
                    && Files.exists(folder.resolve("cfood.yml"))
                    && !Files.readString(folder.resolve("expected.json")).contains("_mentions\"")) {
                folders.add(folder);
            }
        }
        return folders;
    }
}
