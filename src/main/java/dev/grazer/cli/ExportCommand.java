package dev.grazer.cli;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.cql.Query;
import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPages;
import dev.grazer.store.Store;
import dev.grazer.store.browse.Matches;
import dev.grazer.store.browse.SearchWords;
import dev.grazer.store.browse.StoreBrowser;
import dev.grazer.store.export.CrateExport;
import dev.grazer.store.ledger.CrawledFiles;
import dev.grazer.store.ledger.StateFolder;
import dev.grazer.sync.history.StoreHistory;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.WholeFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Prints every Record and File of a store, as of the last finished write, or packs the results of"
                + " a query as an RO-Crate.",
        footer = {
            "",
            "Examples:",
            "  grazer export --origins",
            "  grazer export --store lab-store --format json > records.json",
            "  grazer export --query \"FIND Experiment WITH date IN 2031\" --crate experiments.zip"
        })
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command;

    @Mixin
    StoreOptions storeOptions;

    @Mixin
    FormatOption format;

    @Option(names = "--origins", description = "Show the file and the cfood node that each value came from.")
    boolean origins;

    @Option(
            names = "--crate",
            paramLabel = "FILE",
            description = "Write an RO-Crate as a ZIP file, with all that the records refer to.")
    @Nullable
    String crate;

    @Option(
            names = "--query",
            paramLabel = "CQL",
            description = "With --crate: a query or words that choose the records (default: all).")
    @Nullable
    String query;

    @Option(names = "--with-files", description = "With --crate: put the contents of the crawled files in too.")
    boolean withFiles;

    @Option(names = "--force", description = "With --crate: overwrite the file.")
    boolean force;

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (crate != null) {
            writeCrate(terminal.file(crate), requireNonNullElse(query, SearchWords.SEARCHED));
            return 0;
        }
        if (query != null || withFiles) {
            throw new ParameterException(
                    command.commandLine(), (withFiles ? "--with-files" : "--query") + " needs --crate");
        }
        try (Store store = storeOptions.openToRead(terminal)) {
            RecordListing listing = new RecordListing(store, format, origins, terminal);
            store.forEachRecord(listing);
            long count = listing.finish();
            if (!format.isJson()) {
                terminal.tell(Messages.count(count, "record"));
            }
        }
        return 0;
    }

    private void writeCrate(UserFile file, String asked) {
        OutputFiles.check(List.of(file), List.of());
        if (!force) {
            OutputFiles.refuseToOverwrite(file, "name another file");
        }
        boolean isQuery = SearchWords.isQuery(asked);
        if (isQuery && Query.parseHead(asked).kind() == Query.Kind.COUNT) {
            throw new InputException("a COUNT query has no records to export; use FIND");
        }
        try (Store store = storeOptions.openToRead(terminal)) {
            store.readTogether(() -> {
                Matches matches = isQuery
                        ? StoreBrowser.of(store).find(asked, SearchWords.NONE, null)
                        : StoreBrowser.of(store).find(SearchWords.SEARCHED, new SearchWords(asked), null);
                writeCrate(file, asked, store, new QueryPages(matches::page, Long.MAX_VALUE));
            });
        }
    }

    private Function<Entity, Optional<Path>> contentsIn(Store store) {
        StateFolder state = storeOptions.state(terminal);
        CrawledFiles files = new StoreHistory(store, state)
                .read(ledger -> new CrawledFiles(ledger, state.folder().path()));
        return file -> files.find(file).or(() -> {
            terminal.warn("the content of " + Messages.quote(String.valueOf(file.path()))
                    + " is left out, since it is not in the folder of a source");
            return Optional.empty();
        });
    }

    private void writeCrate(UserFile file, String asked, Store store, QueryPages pages) {
        CrateExport export = new CrateExport(store, withFiles ? contentsIn(store) : entity -> Optional.empty());
        try {
            WholeFiles.write(file.path(), out -> export.write(pages, asked, out));
        } catch (IOException e) {
            throw OutputFiles.unwritable(file, e);
        }
        terminal.tell("Wrote " + Messages.count(export.size(), "record") + " to " + file.shown() + ".");
    }
}
