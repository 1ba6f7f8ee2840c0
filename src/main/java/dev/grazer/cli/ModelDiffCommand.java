package dev.grazer.cli;

import dev.grazer.model.ModelPlan;
import dev.grazer.store.Store;
import java.io.IOException;
import java.io.PrintStream;
import picocli.CommandLine.Command;

@Command(
        name = "diff",
        description = "Prints what \"model sync\" would do. It writes nothing.",
        footer = {"", "Example:", "  grazer model diff model.yml"})
final class ModelDiffCommand extends ModelFileCommand {
    ModelDiffCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public Integer call() throws IOException {
        ModelPlan plan;
        try (Store store = target.openToRehearse(terminal)) {
            plan = ModelPlan.of(read(store), store);
        }
        PrintStream out = terminal.out();
        if (format.isJson()) {
            ModelJson.print(ModelJson.plan(plan), out);
        } else {
            ModelPrinter.insertions(plan.insertions()).forEach(out::println);
            ModelPrinter.updates(plan.updates()).forEach(out::println);
            out.println(
                    plan.insertions().size() + " to insert, " + plan.updates().size() + " to update");
        }
        return 0;
    }
}
