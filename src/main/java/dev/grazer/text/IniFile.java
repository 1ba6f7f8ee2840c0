package dev.grazer.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings file {@code pylinkahead.ini}, in the syntax of Python's configparser. Sections count letter case and
 * keys do not. The file holds passwords, so no fault repeats a line of it.
 */
public final class IniFile {
    private static final String NAME = "pylinkahead.ini";
    private static final String DEFAULTS = "DEFAULT";
    private static final List<String> SECTIONS = List.of(
            DEFAULTS,
            "Connection",
            "Container",
            "Email",
            "Misc",
            "IntegrationTests",
            "advancedtools",
            "caoscrawler",
            "sss_helper");
    private static final Pattern HEADER = Pattern.compile("\\[(.+)]");
    private static final Pattern SETTING = Pattern.compile("([^=:]+)[=:](.*)", Pattern.DOTALL);
    private static final Pattern PERCENT = Pattern.compile("%(?:(%)|\\(([^)]+)\\)s)?");
    private static final int DEEPEST_REFERENCE = 10;
    private static final int LONGEST_VALUE = 1 << 20;

    private record Setting(StringBuilder text, int line, int indent) {}

    private final UserFile file;
    private final Map<String, Map<String, Setting>> sections = new LinkedHashMap<>();

    private IniFile(UserFile file) {
        this.file = file;
    }

    /** Reads the first file that exists of those where LinkAhead's Python client looks. */
    public static Optional<IniFile> find(Map<String, String> environment, Path workingDirectory, Warnings warnings) {
        if (environment.containsKey("PYCAOSDBINI") || Files.exists(workingDirectory.resolve("pycaosdb.ini"))) {
            warnings.warn(
                    "pycaosdb.ini and PYCAOSDBINI are not read; their names are now " + NAME + " and PYLINKAHEADINI");
        }
        String named = environment.getOrDefault("PYLINKAHEADINI", "");
        if (!named.isEmpty()) {
            Path path = workingDirectory.resolve(expandHome(named, environment));
            if (!Files.exists(path)) {
                throw new InputException(SourceLocation.of(named), "no such file, but PYLINKAHEADINI names it");
            }
            return Optional.of(read(new UserFile(path, named), warnings));
        }
        return places(environment).stream()
                .map(place -> new UserFile(workingDirectory.resolve(place), place.toString()))
                .filter(place -> Files.isRegularFile(place.path()))
                .findFirst()
                .map(found -> read(found, warnings));
    }

    private static List<Path> places(Map<String, String> environment) {
        List<Path> places = new ArrayList<>(List.of(Path.of(NAME), Path.of("." + NAME)));
        String configuration = environment.getOrDefault("XDG_CONFIG_HOME", "");
        if (!configuration.isEmpty()) {
            places.add(Path.of(configuration, "linkahead", NAME));
        }
        home(environment).ifPresent(home -> {
            places.add(Path.of(home, ".config", "linkahead", NAME));
            places.add(Path.of(home, "." + NAME));
        });
        return places;
    }

    /** The path, with the home folder for a leading {@code ~}. */
    public static Path expandHome(String path, Map<String, String> environment) {
        return home(environment)
                .filter(home -> path.equals("~") || path.startsWith("~/"))
                .map(home -> Path.of(home, path.substring(1)))
                .orElseGet(() -> Path.of(path));
    }

    /** Only the given environment counts, so that a program that passes its own never meets the user's server. */
    private static Optional<String> home(Map<String, String> environment) {
        return Optional.ofNullable(environment.getOrDefault("HOME", environment.get("USERPROFILE")));
    }

    public static IniFile read(UserFile file, Warnings warnings) {
        IniFile ini = new IniFile(file);
        ini.parse(TextFiles.read(file, warnings).split("\n", -1));
        for (String section : ini.sections.keySet()) {
            if (!SECTIONS.contains(section)) {
                warnings.warn(
                        file.location(),
                        "the unknown section " + Messages.quote(section) + " is ignored"
                                + Messages.didYouMean(section, SECTIONS));
            }
        }
        return ini;
    }

    private void parse(String[] lines) {
        Map<String, Setting> section = null;
        Setting open = null;
        for (int number = 1; number <= lines.length; number++) {
            String line = lines[number - 1].strip();
            int indent = lines[number - 1].indexOf(line);
            Matcher header = HEADER.matcher(line);
            if (line.startsWith("#") || line.startsWith(";")) {
                continue;
            }
            if (open != null && (line.isEmpty() || indent > open.indent())) {
                open.text().append('\n').append(line);
            } else if (header.lookingAt()) {
                section = addSection(header.group(1), number);
                open = null;
            } else if (!line.isEmpty()) {
                open = addSetting(section, line, number, indent);
            }
        }
    }

    private Map<String, Setting> addSection(String name, int line) {
        if (sections.containsKey(name) && !name.equals(DEFAULTS)) {
            throw new InputException(at(line), "the section " + Messages.quote(name) + " is there twice");
        }
        return sections.computeIfAbsent(name, absent -> new LinkedHashMap<>());
    }

    private Setting addSetting(@Nullable Map<String, Setting> section, String text, int line, int indent) {
        if (section == null) {
            throw new InputException(at(line), "a section such as [Connection] must come before the first setting");
        }
        Matcher parts = SETTING.matcher(text);
        if (!parts.matches()) {
            throw new InputException(at(line), "expected \"key = value\", a [Section] or a comment");
        }
        Setting setting = new Setting(new StringBuilder(parts.group(2).strip()), line, indent);
        Setting earlier = section.put(Names.fold(parts.group(1).strip()), setting);
        if (earlier != null) {
            throw new InputException(at(line), "this key is set in line " + earlier.line() + " already");
        }
        return setting;
    }

    public UserFile file() {
        return file;
    }

    /** The value, with {@code %%} and {@code %(key)s} replaced. It may be the empty text. */
    public Optional<String> get(String section, String key) {
        return setting(section, key).map(setting -> expand(section, setting, 0));
    }

    /** The value as a boolean: 1, yes, true or on; 0, no, false or off. */
    public Optional<Boolean> getBoolean(String section, String key) {
        return get(section, key).map(text -> switch (Names.fold(text)) {
            case "1", "yes", "true", "on" -> true;
            case "0", "no", "false", "off" -> false;
            default ->
                throw new InputException(
                        location(section, key), key + " must be true or false, not " + Messages.quote(text));
        });
    }

    /** The line of a setting, or the file if there is none. */
    public SourceLocation location(String section, String key) {
        return at(setting(section, key).map(Setting::line).orElse(0));
    }

    /** Warns of each key of the section that is not among these. A stray line may be a secret, so it is not named. */
    public void warnOfUnknownKeys(String section, Collection<String> known, Warnings warnings) {
        sections.getOrDefault(section, Map.of()).forEach((key, setting) -> {
            if (!known.contains(key)) {
                warnings.warn(at(setting.line()), "this unknown key is ignored" + Messages.didYouMean(key, known));
            }
        });
    }

    private Optional<Setting> setting(String section, String key) {
        Map<String, Setting> own = sections.get(section);
        Map<String, Setting> defaults = sections.getOrDefault(DEFAULTS, Map.of());
        return own == null
                ? Optional.empty()
                : Optional.ofNullable(own.get(Names.fold(key)))
                        .or(() -> Optional.ofNullable(defaults.get(Names.fold(key))));
    }

    private String expand(String section, Setting setting, int depth) {
        String value = PERCENT.matcher(setting.text().toString().stripTrailing())
                .replaceAll(percent -> Matcher.quoteReplacement(
                        percent.group(1) != null ? "%" : follow(section, setting, percent.group(2), depth)));
        if (value.length() > LONGEST_VALUE) {
            throw new InputException(at(setting.line()), "the value has more than " + LONGEST_VALUE + " characters");
        }
        return value;
    }

    private String follow(String section, Setting from, @Nullable String key, int depth) {
        if (depth == DEEPEST_REFERENCE) {
            throw new InputException(at(from.line()), "the %(key)s references form a circle, or too long a chain");
        }
        Setting target = setting(section, Objects.requireNonNullElse(key, ""))
                .orElseThrow(() -> new InputException(
                        at(from.line()),
                        "a % must start %(key)s with another key of the section; write %% for the sign itself"));
        return expand(section, target, depth + 1);
    }

    private SourceLocation at(int line) {
        return new SourceLocation(file.shown(), line, 0);
    }
}
