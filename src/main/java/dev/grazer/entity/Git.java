package dev.grazer.entity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells which version of a script made a result, so that a record can say so. Each method takes any folder inside a Git
 * work tree and runs {@code git}, with no shell and no network. Outside a work tree, or without {@code git}, it throws
 * a {@link GrazerException} that names the folder.
 */
public final class Git {
    private final Path folder;

    private Git(Path folder) {
        this.folder = folder;
    }

    /** The current branch; {@code HEAD} if there is none, or no commit yet. */
    public static String getBranchIn(Path folder) {
        return in(folder).line("rev-parse", "--abbrev-ref", "HEAD").orElse("HEAD");
    }

    /** The short hash of the current commit; empty text if there is no commit yet. */
    public static String getCommitIn(Path folder) {
        return in(folder).line("rev-parse", "--verify", "--short", "HEAD").orElse("");
    }

    /** The address that the remote {@code origin} fetches from; null if there is no such remote. */
    public static @Nullable String getOriginUrlIn(Path folder) {
        return in(folder).line("remote", "get-url", "origin").orElse(null);
    }

    /** Like {@link #getDiffIn(Path, Path)}, in the temporary folder. */
    public static Path getDiffIn(Path folder) {
        return getDiffIn(folder, Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** Writes the unstaged changes of tracked files to a new file in {@code saveDir}. The caller owns the file. */
    public static Path getDiffIn(Path folder, Path saveDir) {
        byte[] diff = in(folder)
                .run("diff", "--no-color", "--no-ext-diff", "--no-textconv")
                .orElseThrow(() -> new GrazerException(folder + ": git diff failed"));
        try {
            return Files.write(Files.createTempFile(saveDir, "git-", ".diff"), diff);
        } catch (IOException e) {
            throw new GrazerException(saveDir + ": the diff cannot be saved: " + InputException.reason(e), e);
        }
    }

    private static Git in(Path folder) {
        Git git = new Git(folder);
        if (!git.line("rev-parse", "--is-inside-work-tree").orElse("").equals("true")) {
            throw new GrazerException(folder + ": not a folder in a Git work tree");
        }
        return git;
    }

    private Optional<String> line(String... arguments) {
        return run(arguments).map(output -> new String(output, UTF_8).stripTrailing());
    }

    /** The output; empty if git reports a failure. */
    private Optional<byte[]> run(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of("git", "-C", folder.toAbsolutePath().toString(), "-c", "core.fsmonitor=false"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        // Inside a Git hook these name another repository than the folder's.
        builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
        builder.environment().put("GIT_NO_LAZY_FETCH", "1");
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            try (InputStream out = process.getInputStream()) {
                byte[] output = out.readAllBytes();
                return process.waitFor() == 0 ? Optional.of(output) : Optional.empty();
            }
        } catch (IOException e) {
            throw new GrazerException(folder + ": git cannot be run; is it installed and on the PATH?", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GrazerException(folder + ": interrupted while git ran", e);
        }
    }
}
