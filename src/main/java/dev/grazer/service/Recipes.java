package dev.grazer.service;

import dev.grazer.scan.FileTimes;
import dev.grazer.scan.plugins.PluginSearch;
import dev.grazer.sync.CrawlSource;
import dev.grazer.sync.SourceOptions;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows the edits to a source's cfood, identifiables and model. An edit counts once a crawl has worked with it. */
final class Recipes {
    private final SourceSettings source;
    private final Path workingDirectory;
    private final Duration settle;
    private final Log log;
    /** A route that an operator has started again runs on a thread that has not inherited it. */
    private final PluginSearch plugins = PluginSearch.current();

    private volatile Recipe proven;
    private @Nullable Recipe edited;
    private List<String> loaded;
    private List<String> seen;
    private long seenAt = System.nanoTime();
    private volatile String refusal = "";

    Recipes(SourceSettings source, Path workingDirectory, Duration settle, Log log) {
        this.source = source;
        this.workingDirectory = workingDirectory;
        this.settle = settle;
        this.log = log;
        CrawlSource files = source.files().get();
        this.loaded = states(files);
        this.seen = loaded;
        this.proven = new Recipe(files, workingDirectory, log);
    }

    /** The newest recipe that is known to work. Any thread may ask. */
    Recipe proven() {
        return proven;
    }

    /** Why the files as they are now are not in use; empty if they are. */
    String refusal() {
        return refusal;
    }

    /** Loads the files if they have changed and then rested. Returns whether that gave a new recipe. */
    boolean reloadIfEdited() {
        if (System.nanoTime() - seenAt < settle.toNanos()) {
            return false;
        }
        seenAt = System.nanoTime();
        List<String> before = seen;
        try {
            seen = states(source.files().get());
        } catch (InputException incomplete) {
            seen = List.of(String.valueOf(incomplete.getMessage()));
        }
        if (seen.equals(loaded) || !seen.equals(before)) {
            return false;
        }
        loaded = seen;
        log.tell(source.name() + ": reloading the cfood, the identifiables and the model");
        return reload();
    }

    /** Loads the files, with the schemas and functions that they name. Returns whether that gave a new recipe. */
    boolean reload() {
        try {
            plugins.during(() -> {
                edited = new Recipe(source.files().get(), workingDirectory, log);
                return 0;
            });
            return true;
        } catch (RuntimeException e) {
            refuse(e);
            return false;
        }
    }

    /** Does the work with the newest recipe, or with the one before if that turns out to be broken. */
    <T> T use(Function<Recipe, T> work) {
        Recipe candidate = edited;
        if (candidate != null) {
            try {
                T result = work.apply(candidate);
                proven = candidate;
                edited = null;
                refusal = "";
                return result;
            } catch (InputException e) {
                refuse(e);
            }
        }
        return work.apply(proven);
    }

    private void refuse(RuntimeException failure) {
        edited = null;
        refusal = Reasons.of(failure) + " (the version from before the edit stays in use)";
        log.error(refusal);
    }

    /** Links are followed, so a Kubernetes volume that swaps a link to another folder is an edit like any other. */
    private static List<String> states(CrawlSource files) {
        return Stream.of(files.cfood(), files.identifiables(), files.model(), SourceOptions.fileBeside(files.cfood()))
                .filter(Objects::nonNull)
                .map(Recipes::state)
                .toList();
    }

    private static String state(UserFile file) {
        try {
            return file.path().toRealPath() + " " + FileTimes.of(file.path());
        } catch (IOException e) {
            return InputException.reason(e);
        }
    }
}
