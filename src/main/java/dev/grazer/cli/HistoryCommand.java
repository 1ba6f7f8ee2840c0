package dev.grazer.cli;

import static dev.grazer.text.Messages.quote;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.store.Store;
import dev.grazer.sync.history.StoreHistory;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.json.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "history",
        description = "Shows the changes of one record or File, the newest first.",
        footer = {"", "Examples:", "  grazer history 142", "  grazer history TIN-01"})
final class HistoryCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "ENTITY", description = "Its id, its name, a File's path, or its one identifying value.")
    String entity;

    @Mixin
    StoreOptions target;

    @Mixin
    FormatOption format;

    HistoryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        List<StoreHistory.Event> events;
        try (Store store = target.openToRead(terminal)) {
            StoreHistory history = new StoreHistory(store, target.state(terminal));
            events = entity.matches("[0-9]{1,18}") ? history.of(Long.parseLong(entity)) : List.of();
            if (events.isEmpty()) {
                events = history.of(find(history));
            }
        }
        if (format.isJson()) {
            printJson(events);
            return 0;
        }
        ChangePrinter printer = new ChangePrinter(terminal.out(), terminal);
        for (StoreHistory.Event event : events) {
            String crawl =
                    event.crawl().isPresent() ? "  crawl " + event.crawl().getAsLong() : "";
            terminal.out()
                    .println(LogCommand.TIME.format(event.time()) + "  " + Messages.oneLine(event.user()) + crawl);
            printer.print(event.change());
        }
        return 0;
    }

    private long find(StoreHistory history) {
        List<Long> ids = history.withLabel(entity);
        if (ids.size() != 1) {
            throw new InputException(
                    ids.isEmpty()
                            ? "no change is known of a record or File with the id or the label " + quote(entity)
                            : quote(entity) + " is the label of several entities; give one of the ids "
                                    + ShownValues.list(ids, String::valueOf));
        }
        return ids.get(0);
    }

    private void printJson(List<StoreHistory.Event> events) throws IOException {
        try (JsonGenerator json = JsonWriter.open(terminal.out())) {
            json.writeStartObject();
            json.writeArrayFieldStart("changes");
            for (StoreHistory.Event event : events) {
                json.writeStartObject();
                json.writeStringField("time", event.time().toString());
                json.writeStringField("user", event.user());
                if (event.crawl().isPresent()) {
                    json.writeNumberField("crawl", event.crawl().getAsLong());
                }
                event.change().writeMembers(json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        terminal.out().println();
    }
}
