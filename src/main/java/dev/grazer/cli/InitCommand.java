package dev.grazer.cli;

import dev.grazer.convert.draft.FolderDraft;
import dev.grazer.convert.draft.TakenNames;
import dev.grazer.convert.draft.survey.ReadyKind;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        description =
                "Looks at a folder of files, and writes a cfood, a model and identifiables that crawl it as it is.",
        footer = {"", "Examples:", "  grazer init /srv/runs -o runs-setup", "  grazer init study --template bids"})
final class InitCommand implements Callable<Integer> {
    private static final int MOST_REASONS = 20;
    private static final int MOST_NAMES = 5;
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_./:=+,@-]+");

    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "A folder that holds data/; or the data itself.")
    String folder;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where to write the four files (default: beside data/, or else the current folder).")
    @Nullable
    String output;

    @Option(names = "--force", description = "Overwrite files that exist.")
    boolean force;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            description =
                    "Use only this ready cfood: bids, nexus, ro-crate (or eln) or images (default: those that fit the data).")
    @Nullable
    String template;

    @Option(
            names = "--list-unused",
            description = "Name every file that the cfood does not read, and not only the first few.")
    boolean listsAll;

    @Mixin
    StoreOptions target;

    @Spec
    CommandSpec command;

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        ReadyKind wanted = wantedTemplate();
        UserFile given = terminal.file(folder);
        if (!Files.isDirectory(given.path())) {
            throw new InputException(given.location(), Files.exists(given.path()) ? "not a folder" : "no such folder");
        }
        boolean holdsData = Files.isDirectory(given.path().resolve("data"))
                && Files.notExists(given.path().resolve("ro-crate-metadata.json"));
        UserFile data = holdsData ? inside(given, "data") : given;
        UserFile place = output != null
                ? terminal.file(output)
                : holdsData && isWritable(given.path()) ? given : terminal.file(".");
        List<UserFile> files = Stream.of("cfood.yml", "model.yml", "identifiables.yml", "grazer.properties")
                .map(name -> inside(place, name))
                .toList();
        prepare(place, files);

        FolderDraft starter =
                FolderDraft.of(data, files.stream().map(UserFile::path).toList(), wanted, takenNames(place));
        OutputFiles.write(files.get(0), starter.cfood());
        OutputFiles.write(files.get(1), starter.model());
        OutputFiles.write(files.get(2), starter.identifiables());
        OutputFiles.write(files.get(3), FolderDraft.SETTINGS);
        report(starter, data, files);
        Path beside = place.path().resolve("data");
        String source = Files.isDirectory(beside) && Files.isSameFile(beside, data.path())
                ? word(place)
                : word(files.get(0)) + " " + word(data) + " -i " + word(files.get(2)) + " --model "
                        + word(files.get(1));
        String store = target.folder != null
                ? " --store " + word(target.folder)
                : target.url != null ? " --url " + word(target.url) : "";
        terminal.out().println("grazer crawl " + source + store);
        return 0;
    }

    private @Nullable ReadyKind wantedTemplate() {
        if (template == null) {
            return null;
        }
        String known = Stream.of(ReadyKind.values()).map(ReadyKind::label).collect(Collectors.joining(", "));
        String problem = "there is no template " + Messages.quote(template) + "; there are " + known;
        return ReadyKind.named(template).orElseThrow(() -> new ParameterException(command.commandLine(), problem));
    }

    /** A server is asked only if the command line names it. */
    private TakenNames takenNames(UserFile place) {
        TakenNames taken = new TakenNames();
        UserFile embedded = terminal.file(Objects.requireNonNullElse(target.folder, StoreOptions.STANDARD_FOLDER));
        if (target.url != null || Files.exists(embedded.path().resolve("store.sqlite"))) {
            try (Store store =
                    target.isGiven() ? target.openToRead(terminal) : SqliteStore.openToRead(embedded, terminal)) {
                taken.add(store.definitions());
            }
        }
        taken.addLabsIn(terminal.workingDirectory(), place.path());
        return taken;
    }

    private void prepare(UserFile place, List<UserFile> files) throws IOException {
        if (Files.exists(place.path()) && !(Files.isDirectory(place.path()) && isWritable(place.path()))) {
            throw new InputException(
                    place.location(), "is no folder that can be written to; name another with --output");
        }
        if (!force) {
            files.forEach(file -> OutputFiles.refuseToOverwrite(file, "name another folder with --output"));
        }
        Files.createDirectories(place.path());
        OutputFiles.check(files, List.of());
    }

    private void report(FolderDraft starter, UserFile data, List<UserFile> files) {
        starter.unused().entrySet().stream()
                .limit(listsAll ? Long.MAX_VALUE : MOST_REASONS)
                .forEach(reason -> {
                    List<String> names = reason.getValue();
                    int shown = listsAll ? names.size() : Math.min(names.size(), MOST_NAMES);
                    terminal.warn("not read: " + String.join(", ", names.subList(0, shown))
                            + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "") + ": "
                            + reason.getKey());
                });
        boolean isCut = starter.unused().size() > MOST_REASONS
                || starter.unused().values().stream().anyMatch(names -> names.size() > MOST_NAMES);
        if (isCut && !listsAll) {
            terminal.tell("--list-unused names all files that are not read.");
        }
        terminal.tell("Looked at " + Messages.count(starter.files(), "file") + " in " + data.shown() + "."
                + (starter.templates().isEmpty() ? "" : " Templates: " + String.join(", ", starter.templates()) + ".")
                + " Record types: " + String.join(", ", starter.types()));
        terminal.tell(
                "Wrote " + files.stream().map(UserFile::shown).collect(Collectors.joining(", ")) + ". Run this next:");
    }

    /** A folder that its owner has made read-only is so for an administrator too. */
    private static boolean isWritable(Path folder) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        return Files.isWritable(folder)
                && (posix == null || posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE));
    }

    private UserFile inside(UserFile parent, String name) {
        return parent.shown().equals(".")
                ? terminal.file(name)
                : parent.child(parent.path().resolve(name));
    }

    /** The path as a shell takes it for one word, and Grazer for no option. */
    private static String word(UserFile file) {
        return word(file.shown());
    }

    private static String word(String written) {
        String path = written.startsWith("-") ? "./" + written : written;
        return PLAIN_WORD.matcher(path).matches() ? path : "'" + path.replace("'", "'\\''") + "'";
    }
}
