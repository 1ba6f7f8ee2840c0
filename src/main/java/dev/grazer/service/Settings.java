package dev.grazer.service;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties file, with the environment over it: {@code GRAZER_FULL_CRAWL} for {@code grazer.full-crawl}. */
public final class Settings {
    private static final Pattern DURATION = Pattern.compile("([0-9]{1,6}) ?(ms|s|m|h|d)");
    private static final Map<String, Duration> UNITS = Map.of(
            "ms", Duration.ofMillis(1),
            "s", Duration.ofSeconds(1),
            "m", Duration.ofMinutes(1),
            "h", Duration.ofHours(1),
            "d", Duration.ofDays(1));

    private final Map<String, String> written;
    private final String file;
    private final Map<String, String> environment;
    private final Path workingDirectory;

    private Settings(Map<String, String> written, String file, Map<String, String> environment, Path workingDirectory) {
        this.written = written;
        this.file = file;
        this.environment = environment;
        this.workingDirectory = workingDirectory;
    }

    /** Without a file there are the defaults and the environment. */
    public static Settings read(
            @Nullable UserFile file, Map<String, String> environment, Path workingDirectory, Warnings warnings) {
        Settings settings = file == null
                ? new Settings(Map.of(), "", environment, workingDirectory)
                : new Settings(load(file, warnings), file.shown(), environment, workingDirectory);
        settings.written.keySet().forEach(settings::requireKnown);
        return settings;
    }

    private static Map<String, String> load(UserFile file, Warnings warnings) {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(TextFiles.read(file, warnings)));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(file.location(), "has a \\u without four digits; write a backslash as \\\\", e);
        }
        Map<String, String> values = new TreeMap<>();
        properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key)));
        return values;
    }

    private void requireKnown(String key) {
        List<String> known = Stream.concat(
                        Stream.of(Setting.values()).map(Setting::key), SourceSettings.keysLike(key).stream())
                .toList();
        if (key.startsWith("grazer.") && !known.contains(key)) {
            throw new InputException(
                    SourceLocation.of(file), "unknown setting " + quote(key) + Messages.didYouMean(key, known));
        }
    }

    public String text(Setting setting) {
        return text(setting.key(), setting.standard());
    }

    String text(String key, String standard) {
        return environment
                .getOrDefault(variable(key), written.getOrDefault(key, standard))
                .strip();
    }

    public boolean isGiven(Setting setting) {
        return !text(setting).isEmpty();
    }

    public boolean flag(Setting setting) {
        return flag(setting.key(), setting.standard());
    }

    boolean flag(String key, String standard) {
        String text = text(key, standard);
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw mistake(key, "must be true or false, not " + quote(text));
        }
        return Boolean.parseBoolean(text);
    }

    public Duration duration(Setting setting) {
        Matcher parts = DURATION.matcher(text(setting));
        if (!parts.matches() || Long.parseLong(parts.group(1)) == 0) {
            throw mistake(
                    setting.key(),
                    "must be a time above zero, such as 500ms, 2s, 10m, 24h or 7d, not " + quote(text(setting)));
        }
        return requireNonNull(UNITS.get(parts.group(2))).multipliedBy(Long.parseLong(parts.group(1)));
    }

    /** The name of a queue, a topic or a group, which can stand in an endpoint's address. */
    public String name(Setting setting) {
        if (!text(setting).matches("[A-Za-z0-9._-]+")) {
            throw mistake(setting.key(), "must be a name of letters, digits, \".\", \"_\" and \"-\"");
        }
        return text(setting);
    }

    /** The file or folder that a setting names, if it names one. */
    Optional<UserFile> file(String key, String standard) {
        return Optional.of(text(key, standard))
                .filter(path -> !path.isEmpty())
                .map(path -> new UserFile(workingDirectory.resolve(path), path));
    }

    public Path workingDirectory() {
        return workingDirectory;
    }

    Set<String> writtenKeys() {
        return written.keySet();
    }

    Map<String, String> environment() {
        return environment;
    }

    Set<String> variables() {
        return environment.keySet();
    }

    /** What Camel configures itself with, and what the placeholders of routes stand for. */
    Properties forCamel() {
        Properties properties = new Properties();
        written.keySet().forEach(key -> properties.setProperty(key, text(key, "")));
        Stream.of(Setting.values()).forEach(setting -> properties.setProperty(setting.key(), text(setting)));
        for (Setting folder : List.of(Setting.MANIFESTS, Setting.NOTICES, Setting.LOOKUP)) {
            properties.setProperty(folder.key() + ".given", String.valueOf(isGiven(folder)));
            file(folder.key(), "")
                    .ifPresent(given ->
                            properties.setProperty(folder.key(), given.path().toString()));
        }
        properties.setProperty(Setting.NOTIFY.key() + ".given", String.valueOf(isGiven(Setting.NOTIFY)));
        return properties;
    }

    /** Names the setting as the user has given it. */
    public InputException mistake(String key, String problem) {
        if (environment.containsKey(variable(key))) {
            return new InputException(variable(key) + " " + problem);
        }
        return new InputException(file.isEmpty() ? null : SourceLocation.of(file), key + " " + problem, null);
    }

    static String variable(String key) {
        return key.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }
}
