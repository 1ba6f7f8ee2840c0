package dev.grazer.convert.plain;

import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.value.Whitespace;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads settings as instruments write them: {@code key = value} or {@code key: value}, in sections or not. */
final class IniReader {
    private static final Pattern SECTION = Pattern.compile("\\[([^]]+)]\\s*(?:[;#].*)?");

    private static final Pattern SEEMING_COMMENT = Pattern.compile("\\s[;#]\\s");

    private final String file;
    private final Warnings warnings;
    private final Map<String, StringBuilder> top = new LinkedHashMap<>();
    private final Map<String, Map<String, StringBuilder>> sections = new LinkedHashMap<>();
    private Map<String, StringBuilder> section = top;
    private @Nullable StringBuilder open;
    private int openIndent;
    private int firstStray;
    private int firstSeemingComment;

    private IniReader(String file, Warnings warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    static Value read(UserFile file, Warnings warnings) {
        return parse(PackedFiles.text(file, warnings), file.shown(), warnings);
    }

    /** The settings that stand before any section, then a mapping for each section. Every value is text. */
    static Value parse(String text, String file, Warnings warnings) {
        IniReader reader = new IniReader(file, warnings);
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            reader.add(lines.next(), number);
        }
        return reader.settings();
    }

    private void add(String written, int number) {
        String line = Whitespace.strip(written);
        if (line.isEmpty() || line.startsWith("#") || line.startsWith(";")) {
            return;
        }
        int indent = written.indexOf(line);
        int separator = separator(line);
        Matcher header = SECTION.matcher(line);
        if (header.matches()) {
            section = sections.computeIfAbsent(header.group(1).strip(), name -> new LinkedHashMap<>());
            open = null;
        } else if (open != null && indent > openIndent && !line.contains("=") && !line.contains(": ")) {
            open.append(open.isEmpty() ? "" : "\n").append(line);
        } else if (separator > 0) {
            String key = Whitespace.strip(line.substring(0, separator));
            String value = Whitespace.strip(line.substring(separator + 1));
            open = new StringBuilder(unquoted(value));
            if (firstSeemingComment == 0
                    && open.length() == value.length()
                    && SEEMING_COMMENT.matcher(value).find()) {
                firstSeemingComment = number;
            }
            openIndent = indent;
            if (section.put(key, open) != null) {
                warnings.warn(at(number), "the key " + Messages.quote(key) + " occurs twice; the last value counts");
            }
        } else {
            firstStray = firstStray == 0 ? number : firstStray;
            open = null;
        }
    }

    /** A colon inside a word, as in {@code Stage:X = 3}, belongs to the key if an equals sign follows. */
    private static int separator(String line) {
        int equals = line.indexOf('=');
        if (equals < 0) {
            return line.indexOf(':');
        }
        int colon = line.indexOf(": ");
        return colon > 0 && colon < equals ? colon : equals;
    }

    private static String unquoted(String value) {
        boolean isQuoted = value.startsWith("\"") && value.indexOf('"', 1) == value.length() - 1;
        return isQuoted ? value.substring(1, value.length() - 1) : value;
    }

    private Value settings() {
        if (firstStray > 0 && top.isEmpty() && sections.isEmpty()) {
            throw new InputException(
                    at(firstStray), "not INI: no line is \"key = value\", \"key: value\" or a [section]");
        }
        if (firstStray > 0) {
            warnings.warn(at(firstStray), "this line, and any other that is no setting or section, is skipped");
        }
        if (firstSeemingComment > 0) {
            warnings.warn(
                    at(firstSeemingComment),
                    "a # or ; behind a value is part of that value; if it starts a comment, let match_value stop before it");
        }
        Map<String, Value> all = texts(top);
        sections.forEach((name, settings) -> {
            if (all.put(name, MappingValue.of(texts(settings))) != null) {
                warnings.warn(at(0), "the section " + Messages.quote(name) + " hides the setting of that name");
            }
        });
        return MappingValue.of(all);
    }

    private static Map<String, Value> texts(Map<String, StringBuilder> settings) {
        Map<String, Value> texts = new LinkedHashMap<>();
        settings.forEach((key, text) -> texts.put(key, Value.of(text.toString())));
        return texts;
    }

    private SourceLocation at(int line) {
        return new SourceLocation(file, line, 0);
    }
}
