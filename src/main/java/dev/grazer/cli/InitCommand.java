package dev.grazer.cli;

import dev.grazer.convert.generate.FolderDraft;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description =
                "Looks at a folder of files, and writes a cfood, a model and identifiables that crawl it as it is.",
        footer = {"", "Example:", "  grazer init /srv/runs -o runs-setup"})
final class InitCommand implements Callable<Integer> {
    private static final int MOST_WARNINGS = 10;
    private static final Pattern PLAIN_WORD = Pattern.compile("[\\p{L}\\p{N}_./:=+,@-]+");

    private final Terminal terminal;

    @Parameters(paramLabel = "DIR", description = "A folder that holds data/; or the data itself.")
    String folder;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where to write the three files (default: beside data/, or else the current folder).")
    @Nullable
    String output;

    @Option(names = "--force", description = "Overwrite files that exist.")
    boolean force;

    InitCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        UserFile given = terminal.file(folder);
        if (!Files.isDirectory(given.path())) {
            throw new InputException(given.location(), Files.exists(given.path()) ? "not a folder" : "no such folder");
        }
        boolean holdsData = Files.isDirectory(given.path().resolve("data"));
        UserFile data = holdsData ? inside(given, "data") : given;
        UserFile place = output != null
                ? terminal.file(output)
                : holdsData && isWritable(given.path()) ? given : terminal.file(".");
        List<UserFile> files = Stream.of("cfood.yml", "model.yml", "identifiables.yml")
                .map(name -> inside(place, name))
                .toList();
        prepare(place, files);

        FolderDraft starter =
                FolderDraft.of(data, files.stream().map(UserFile::path).toList());
        OutputFiles.write(files.get(0), starter.cfood());
        OutputFiles.write(files.get(1), starter.model());
        OutputFiles.write(files.get(2), starter.identifiables());
        report(starter, data, files);
        Path beside = place.path().resolve("data");
        terminal.out()
                .println(
                        Files.isDirectory(beside) && Files.isSameFile(beside, data.path())
                                ? "grazer crawl " + word(place)
                                : "grazer crawl " + word(files.get(0)) + " " + word(data) + " -i " + word(files.get(2))
                                        + " --model " + word(files.get(1)));
        return 0;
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
        starter.unreadable().stream().limit(MOST_WARNINGS).forEach(terminal::warn);
        if (starter.unreadable().size() > MOST_WARNINGS) {
            terminal.warn("the same holds for " + (starter.unreadable().size() - MOST_WARNINGS) + " more");
        }
        terminal.tell("Looked at " + Messages.count(starter.files(), "file") + " in " + data.shown()
                + ". Record types: " + String.join(", ", starter.types()));
        if (Files.exists(terminal.file(StoreOptions.STANDARD_FOLDER).path())) {
            terminal.tell(
                    StoreOptions.STANDARD_FOLDER + " exists already, and a data model in it may clash with this one."
                            + " For a new store, add --store DIR to the crawl.");
        }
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
        String path = file.shown().startsWith("-") ? "./" + file.shown() : file.shown();
        return PLAIN_WORD.matcher(path).matches() ? path : "'" + path.replace("'", "'\\''") + "'";
    }
}
