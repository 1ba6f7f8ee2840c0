package dev.grazer.sync;

import dev.grazer.scan.handover.HandedRecords;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files that say how to crawl, and the folders that they apply to.
 *
 * @param model a data model that is added to the stored one
 */
public record CrawlSource(
        UserFile cfood,
        @Nullable UserFile identifiables,
        @Nullable UserFile model,
        List<UserFile> folders) {
    private static final String LAYOUT =
            "a folder to crawl holds cfood.yml and data/, and usually identifiables.yml and model.yml";

    public CrawlSource {
        folders = List.copyOf(folders);
    }

    /** The file of records that are handed over stands for both the cfood and the folder. */
    public static CrawlSource of(HandedRecords records) {
        return new CrawlSource(records.file(), null, null, List.of(records.file()));
    }

    /** A folder with cfood.yml and data/, and perhaps identifiables.yml and model.yml. */
    public static CrawlSource inFolder(UserFile folder) {
        if (!Files.isDirectory(folder.path())) {
            throw new InputException(folder.location(), "no such folder; " + LAYOUT);
        }
        UserFile cfood = yaml(folder, "cfood");
        UserFile data = folder.child(folder.path().resolve("data"));
        boolean hasData = Files.isDirectory(data.path());
        if (cfood == null || !hasData) {
            String missing = cfood != null ? "data/ is" : hasData ? "cfood.yml is" : "cfood.yml and data/ are";
            throw new InputException(folder.location(), missing + " missing; " + LAYOUT);
        }
        return setupIn(folder);
    }

    /** The same folder for a look at its three files alone, so data/ need not be there. */
    public static CrawlSource setupIn(UserFile folder) {
        UserFile cfood = yaml(folder, "cfood");
        if (cfood == null) {
            throw new InputException(folder.location(), "cfood.yml is missing; " + LAYOUT);
        }
        return new CrawlSource(
                cfood,
                yaml(folder, "identifiables"),
                yaml(folder, "model"),
                List.of(folder.child(folder.path().resolve("data"))));
    }

    /** A broken link counts as there, so that it is reported and not passed over. */
    private static @Nullable UserFile yaml(UserFile folder, String name) {
        return Stream.of(name + ".yml", name + ".yaml")
                .map(folder.path()::resolve)
                .filter(file -> !Files.notExists(file, LinkOption.NOFOLLOW_LINKS))
                .map(folder::child)
                .findFirst()
                .orElse(null);
    }
}
