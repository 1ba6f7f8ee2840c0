package dev.grazer.cli;

import static dev.grazer.text.Messages.quote;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.LoggedCrawl;
import dev.grazer.sync.history.StoreHistory;
import dev.grazer.text.Messages;
import dev.grazer.text.json.JsonWriter;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "log",
        description = "Lists the crawls that have written to a store, the newest first.",
        footer = {"", "Examples:", "  grazer log", "  grazer log --trim 90d"})
final class LogCommand implements Callable<Integer> {
    static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    private final Terminal terminal;

    @Spec
    CommandSpec command;

    @Option(
            names = {"-n", "--limit"},
            paramLabel = "N",
            description = "List only the newest N.")
    long limit = Long.MAX_VALUE;

    @Option(
            names = "--trim",
            paramLabel = "AGE",
            description =
                    "Remove the crawls that are older than this, such as 90d or 12h. They can then be neither shown nor undone.")
    @Nullable
    String trim;

    @Mixin
    StoreOptions target;

    @Mixin
    FormatOption format;

    LogCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (limit < 0) {
            throw new ParameterException(command.commandLine(), "--limit must not be negative");
        }
        Optional<Instant> cut =
                Optional.ofNullable(trim).map(age -> Instant.now().minus(parseAge(age)));
        List<LoggedCrawl> crawls;
        try (Store store = cut.isPresent() ? target.openToChange(terminal) : target.openToRead(terminal)) {
            StoreHistory history = new StoreHistory(store, target.state(terminal));
            cut.ifPresent(
                    time -> terminal.tell("Removed " + Messages.count(history.trim(time), "crawl") + " from the log."));
            crawls = history.log(limit);
        }
        if (format.isJson()) {
            printJson(crawls);
        } else if (crawls.isEmpty()) {
            terminal.tell("The log is empty.");
        } else {
            crawls.forEach(crawl -> terminal.out().println(describe(crawl)));
        }
        return 0;
    }

    static String describe(LoggedCrawl crawl) {
        return Messages.oneLine("crawl " + crawl.id() + "  " + TIME.format(crawl.time()) + "  " + crawl.user() + "  "
                + crawl.source() + "  "
                + (crawl.undoes() == 0 ? "" : "undo of " + crawl.undoes() + ": ")
                + crawl.inserted() + " inserted, " + crawl.updated() + " updated, " + crawl.deleted() + " deleted");
    }

    private Duration parseAge(String age) {
        Matcher parts = Pattern.compile("([0-9]{1,6}) ?([smhd])").matcher(age.strip());
        if (!parts.matches()) {
            throw new ParameterException(
                    command.commandLine(), "--trim takes an age such as 90d, 12h, 30m or 0s, not " + quote(age));
        }
        ChronoUnit unit = List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS)
                .get("smhd".indexOf(parts.group(2)));
        return Duration.of(Long.parseLong(parts.group(1)), unit);
    }

    private void printJson(List<LoggedCrawl> crawls) throws IOException {
        try (JsonGenerator json = JsonWriter.open(terminal.out())) {
            json.writeStartObject();
            json.writeArrayFieldStart("crawls");
            for (LoggedCrawl crawl : crawls) {
                json.writeStartObject();
                json.writeNumberField("id", crawl.id());
                json.writeStringField("time", crawl.time().toString());
                json.writeStringField("user", crawl.user());
                json.writeStringField("source", crawl.source());
                json.writeNumberField("inserted", crawl.inserted());
                json.writeNumberField("updated", crawl.updated());
                json.writeNumberField("deleted", crawl.deleted());
                if (crawl.undoes() != 0) {
                    json.writeNumberField("undoes", crawl.undoes());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        terminal.out().println();
    }
}
