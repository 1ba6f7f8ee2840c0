package dev.grazer.service;

import dev.grazer.store.FileTransfer;
import dev.grazer.sync.CrawlSource;
import dev.grazer.sync.SourceOptions;
import dev.grazer.sync.intake.Prefixes;
import dev.grazer.sync.mirror.DeleteLimit;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One data folder, and how it is crawled.
 *
 * @param files asked again and again, since a folder may come to hold a model that it did not have
 * @param watched if not, changes to the data start no crawl
 * @param options puts the settings over those that lie beside the cfood
 */
public record SourceSettings(
        String name,
        Supplier<CrawlSource> files,
        Prefixes prefixes,
        boolean watched,
        UnaryOperator<SourceOptions> options) {
    private static final String PREFIX = "grazer.source.";
    private static final List<String> KEYS = List.of(
            "folder",
            "cfood",
            "data",
            "identifiables",
            "model",
            "remove-prefix",
            "add-prefix",
            "watch",
            "mirror",
            "max-deletes",
            "register-files",
            "upload-files");
    private static final Pattern KEY = Pattern.compile(Pattern.quote(PREFIX) + "([A-Za-z0-9_-]+)\\..*");
    private static final Pattern VARIABLE = Pattern.compile("GRAZER_SOURCE_([A-Z0-9_]+)_(?:FOLDER|CFOOD|DATA)");

    /** The source of the command line's folder, which is called as that is, and those of the settings. */
    public static List<SourceSettings> all(@Nullable UserFile folder, Settings settings) {
        Map<String, SourceSettings> byVariable = new LinkedHashMap<>();
        if (folder != null) {
            String name = nameOf(folder);
            byVariable.put(Settings.variable(name), of(name, folder, settings));
        }
        Stream.concat(
                        names(settings.writtenKeys(), KEY),
                        names(settings.variables(), VARIABLE).map(name -> name.toLowerCase(Locale.ROOT)))
                .forEach(name -> byVariable.computeIfAbsent(Settings.variable(name), key -> of(name, null, settings)));
        return List.copyOf(byVariable.values());
    }

    /** The keys of the source that this key is about. */
    static List<String> keysLike(String key) {
        String name = names(Set.of(key), KEY).findFirst().orElse("NAME");
        return KEYS.stream().map(last -> PREFIX + name + "." + last).toList();
    }

    private static Stream<String> names(Set<String> keys, Pattern pattern) {
        return keys.stream()
                .sorted()
                .map(pattern::matcher)
                .filter(Matcher::matches)
                .map(parts -> parts.group(1));
    }

    private static String nameOf(UserFile folder) {
        Path name = folder.path().toAbsolutePath().normalize().getFileName();
        return name == null ? "root" : name.toString().replaceAll("[^\\p{L}\\p{N}_-]", "-");
    }

    private static SourceSettings of(String name, @Nullable UserFile given, Settings settings) {
        String prefix = PREFIX + name + ".";
        Optional<UserFile> configured = settings.file(prefix + "folder", "");
        if (given != null && configured.isPresent()) {
            throw settings.mistake(prefix + "folder", "is for a source that the command line names too; leave one out");
        }
        UserFile folder = configured.orElse(given);
        return new SourceSettings(
                name,
                () -> files(prefix, folder, settings),
                new Prefixes(settings.text(prefix + "remove-prefix", ""), settings.text(prefix + "add-prefix", "")),
                settings.flag(prefix + "watch", "true"),
                options(prefix, given == null ? name : null, settings));
    }

    /** The folder on the command line has no configured name, so it is the source that a crawl of it is. */
    private static UnaryOperator<SourceOptions> options(String prefix, @Nullable String name, Settings settings) {
        Boolean mirror = settings.text(prefix + "mirror", "").isEmpty() ? null : settings.flag(prefix + "mirror", "");
        String limit = settings.text(prefix + "max-deletes", "");
        FileTransfer files = fileTransfer(prefix, settings);
        try {
            DeleteLimit maxDeletes = limit.isEmpty() ? null : DeleteLimit.parse(limit);
            return beside -> beside.with(name, mirror, maxDeletes).with(files);
        } catch (InputException e) {
            throw settings.mistake(prefix + "max-deletes", e.problem());
        }
    }

    /** Null if neither key is set. */
    private static @Nullable FileTransfer fileTransfer(String prefix, Settings settings) {
        String folder = settings.text(prefix + "register-files", "");
        if (folder.isEmpty() && settings.text(prefix + "upload-files", "").isEmpty()) {
            return null;
        }
        boolean uploads = settings.flag(prefix + "upload-files", "false");
        try {
            return FileTransfer.of(uploads, folder.isEmpty() ? null : folder);
        } catch (InputException e) {
            throw settings.mistake(prefix + "register-files", "is wrong: " + e.problem());
        }
    }

    /** This source, with another way to send files if one is given. */
    public SourceSettings with(@Nullable FileTransfer transfer) {
        return new SourceSettings(
                name, files, prefixes, watched, beside -> options.apply(beside).with(transfer));
    }

    private static CrawlSource files(String prefix, @Nullable UserFile folder, Settings settings) {
        Optional<CrawlSource> usual = Optional.ofNullable(folder).map(CrawlSource::inFolder);
        Function<String, InputException> missing =
                key -> settings.mistake(prefix + key, "is missing; a source needs a folder, or a cfood and data");
        return new CrawlSource(
                settings.file(prefix + "cfood", "")
                        .or(() -> usual.map(CrawlSource::cfood))
                        .orElseThrow(() -> missing.apply("cfood")),
                settings.file(prefix + "identifiables", "")
                        .or(() -> usual.map(CrawlSource::identifiables))
                        .orElse(null),
                settings.file(prefix + "model", "")
                        .or(() -> usual.map(CrawlSource::model))
                        .orElse(null),
                settings.file(prefix + "data", "")
                        .map(List::of)
                        .or(() -> usual.map(CrawlSource::folders))
                        .orElseThrow(() -> missing.apply("data")));
    }
}
