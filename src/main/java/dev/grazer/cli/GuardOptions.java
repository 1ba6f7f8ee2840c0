package dev.grazer.cli;

import dev.grazer.sync.plan.Guards;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say what a crawl must refuse to write. */
final class GuardOptions {
    @Option(
            names = "--no-insert",
            paramLabel = "TYPE",
            description = "Fail if a record with this parent would be inserted.")
    List<String> noInsert = new ArrayList<>();

    @Option(
            names = "--no-update",
            paramLabel = "TYPE",
            description = "Fail if a record with this parent would be changed.")
    List<String> noUpdate = new ArrayList<>();

    @Option(
            names = {"-u", "--unique-names"},
            paramLabel = "VALUE",
            description = "Fail if a record would be written with a name that another entity has."
                    + " Any VALUE but the empty one turns this on, even False.")
    String uniqueNames = "";

    Guards guards() {
        return new Guards(noInsert, noUpdate, !uniqueNames.isEmpty());
    }
}
