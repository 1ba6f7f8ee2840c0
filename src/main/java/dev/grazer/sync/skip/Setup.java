package dev.grazer.sync.skip;

import dev.grazer.sync.CrawlRequest;
import dev.grazer.sync.plan.AbsolutePaths;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identifiables;
import dev.grazer.text.Digest;
import dev.grazer.text.UserFile;
import java.io.File;
import java.security.CodeSource;
import java.util.stream.Collectors;

/**
 * All but the data that the records of a crawl depend on.
 *
 * @param files a digest of the cfood, of what it names, and of the identifiables
 */
public record Setup(
        UserFile cfood, long files, DefinitionCache model, Identifiables identifiables, AbsolutePaths absolute) {
    /** Crawls of the same folders with the same cfood share their state. */
    String sourceName(CrawlRequest request) {
        return request.scan().folders().stream()
                .map(folder -> absolute.apply(folder.path().toString()))
                .collect(Collectors.joining("\0", absolute.apply(cfood.path().toString()) + "\0", ""));
    }

    public long digest(CrawlRequest request) {
        Digest digest = new Digest().add(build()).add(files).add(model.digest());
        // A variable holds a path as it was given.
        request.scan().folders().forEach(folder -> digest.add(folder.shown()));
        return digest.add(request.prefixes().toString()).value();
    }

    /** Another build of Grazer may read the same files differently. */
    private static String build() {
        CodeSource code = Setup.class.getProtectionDomain().getCodeSource();
        long size = code == null ? 0 : new File(code.getLocation().getPath()).length();
        return Setup.class.getPackage().getImplementationVersion() + " " + size;
    }
}
