package dev.grazer.cli;

import dev.grazer.model.DataModel;
import dev.grazer.model.ModelChanges;
import dev.grazer.model.ModelPlan;
import dev.grazer.model.ModelSync;
import dev.grazer.store.Store;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "sync",
        description =
                "Brings the store in line with a model. It asks before it inserts and before it updates, and never deletes an entity.",
        footer = {"", "Example:", "  grazer model sync model.yml --yes"})
final class ModelSyncCommand extends ModelFileCommand {
    @Option(
            names = {"-y", "--yes"},
            description = "Answer both questions with yes.")
    boolean yes;

    ModelSyncCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        DataModel checked = readAndCheck();
        ModelChanges changes;
        try (Store store = target.openToWrite(terminal)) {
            changes = new ModelSync(checked, store).run(new ModelQuestions(terminal, yes));
        }
        if (format.isJson()) {
            ModelJson.print(ModelJson.changes(changes), terminal.out());
        } else {
            terminal.out().println(changes.inserted() + " inserted, " + changes.updated() + " updated");
        }
        return 0;
    }

    /** A faulty model must not leave a new, empty store behind. */
    private DataModel readAndCheck() {
        try (Store store = target.openToRehearse(terminal)) {
            DataModel read = read(store);
            ModelPlan.of(read, store);
            return read;
        }
    }
}
