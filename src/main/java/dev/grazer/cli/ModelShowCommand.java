package dev.grazer.cli;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
        name = "show",
        description = "Prints the entities of a model. A store is needed only for the names under extern.",
        footer = {"", "Example:", "  grazer model show model.yml"})
final class ModelShowCommand extends ModelFileCommand {
    ModelShowCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        List<Entity> entities;
        try (Store store = target.isGiven() ? target.openToRehearse(terminal) : null) {
            entities = read(store).entities();
        }
        if (format.isJson()) {
            ModelJson.print(ModelJson.entities(entities), terminal.out());
        } else {
            ModelPrinter.entities(entities).forEach(terminal.out()::println);
        }
        return 0;
    }
}
