package dev.grazer.cli;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "show",
        description = "Prints the entities of a model. A store is needed only for the names under extern.",
        footer = {"", "Example:", "  grazer model show model.yml"})
final class ModelShowCommand implements Callable<Integer> {
    @Mixin
    ModelFileOptions model = new ModelFileOptions();

    @Mixin
    StoreOptions target = new StoreOptions();

    @Mixin
    FormatOption format = new FormatOption();

    private final Terminal terminal;

    ModelShowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<Entity> entities;
        try (Store store = target.isGiven() ? target.openToRehearse(terminal) : null) {
            entities = model.read(terminal, store).entities();
        }
        if (format.isJson()) {
            ModelJson.print(ModelJson.entities(entities), terminal.out());
        } else {
            ModelText.entities(entities).forEach(terminal.out()::println);
        }
        return 0;
    }
}
