package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.entity.Entity;
import dev.grazer.model.ModelPlan;
import dev.grazer.model.ModelSync;
import dev.grazer.text.GrazerException;
import dev.grazer.text.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows each step of a model sync on standard error, and asks whether to take it. */
final class ModelQuestions implements ModelSync.Approval {
    private static final Set<String> YES = Set.of("y", "yes");

    private final Terminal terminal;
    private final boolean assumeYes;
    private final BufferedReader answers;

    ModelQuestions(Terminal terminal, boolean assumeYes) {
        this.terminal = terminal;
        this.assumeYes = assumeYes;
        this.answers = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    }

    @Override
    public boolean mayInsert(List<Entity> insertions) {
        ModelPrinter.insertions(insertions).forEach(terminal.err()::println);
        return ask("Insert", insertions.size());
    }

    @Override
    public boolean mayUpdate(List<ModelPlan.Update> updates) {
        ModelPrinter.updates(updates).forEach(terminal.err()::println);
        updates.forEach(update -> update.relabelling().ifPresent(text -> terminal.warn(update.where(), text)));
        return ask("Update", updates.size());
    }

    @Override
    public void overtaken() {
        terminal.tell("The store has changed in the meantime, so this step starts again.");
    }

    private boolean ask(String verb, int count) {
        if (assumeYes) {
            return true;
        }
        terminal.err().print(verb + (count == 1 ? " this entity" : " these " + count + " entities") + "? [y/N] ");
        terminal.err().flush();
        String answer = readAnswer();
        // A person's own line end has been echoed; that of a pipe has not.
        if (answer == null || !terminal.interactive()) {
            terminal.err().println();
        }
        if (answer == null) {
            throw new GrazerException("the input ended before an answer; to sync without being asked, use --yes");
        }
        return YES.contains(Names.fold(answer.strip()));
    }

    private @Nullable String readAnswer() {
        try {
            return answers.readLine();
        } catch (IOException e) {
            throw new GrazerException("the answer cannot be read; to sync without being asked, use --yes", e);
        }
    }
}
