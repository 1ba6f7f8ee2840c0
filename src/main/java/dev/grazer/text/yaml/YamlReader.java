package dev.grazer.text.yaml;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.NullValue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.scanner.ScannerImpl;

/** Reads YAML 1.1 as PyYAML does, into nodes that know their line. */
public final class YamlReader {
    // SnakeYAML takes quadratic time in the length of a line.
    private static final Limit LINE_LENGTH = new Limit("yaml-line-characters", 2_000_000);
    private static final Limit UNKNOWN_ESCAPES = new Limit("yaml-unknown-escapes", 2_000);
    private static final String UNKNOWN_ESCAPE = "found unknown escape character";

    static {
        // PyYAML knows these two escapes, and JSON that is saved as YAML is full of the first.
        ScannerImpl.ESCAPE_REPLACEMENTS.putIfAbsent('/', "/");
        ScannerImpl.ESCAPE_REPLACEMENTS.putIfAbsent('\t', "\t");
    }

    private YamlReader() {}

    /** The file's one document; a null scalar if it has none. */
    public static YamlNode read(UserFile file, Warnings warnings) {
        return parse(TextFiles.read(file, warnings), file.shown(), warnings);
    }

    /** Like {@link #read}, for text that messages attribute to the given file. */
    public static YamlNode parse(String yaml, String file, Warnings warnings) {
        YamlSource source = new YamlSource(file, 1, warnings);
        return single(compose(yaml, source, true, YamlTags.NONE), source);
    }

    /** One document in which every scalar is text, and which starts at the given line of its file. */
    public static YamlNode parseUntyped(String yaml, String file, int firstLine, Warnings warnings) {
        YamlSource source = new YamlSource(file, firstLine, warnings);
        return single(compose(yaml, source, false, YamlTags.NONE), source);
    }

    /** Every document of a file that people write patterns in: an unknown escape keeps its backslash. */
    public static List<YamlNode> readLeniently(UserFile file, YamlTags tags, Warnings warnings) {
        YamlSource source = new YamlSource(file.shown(), 1, warnings);
        return compose(keepUnknownEscapes(TextFiles.read(file, warnings), source), source, true, tags);
    }

    private static YamlNode single(List<YamlNode> documents, YamlSource source) {
        if (documents.size() > 1) {
            throw new InputException(documents.get(1).where(), "a second YAML document starts; only one is allowed");
        }
        return documents.isEmpty()
                ? new YamlNode.Scalar("", NullValue.NULL, SourceLocation.of(source.file()))
                : documents.get(0);
    }

    private static List<YamlNode> compose(String yaml, YamlSource source, boolean typed, YamlTags tags) {
        try {
            return new YamlComposer(parser(yaml, source), source, typed, tags).documents();
        } catch (YAMLException | IllegalArgumentException e) {
            throw YamlFaults.of(e, yaml, source);
        }
    }

    private static Parser parser(String yaml, YamlSource source) {
        checkLineLengths(yaml, source);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        return new ParserImpl(new StreamReader(yaml), options);
    }

    private static void checkLineLengths(String yaml, YamlSource source) {
        long longest = LINE_LENGTH.value();
        for (int start = 0, line = 0; yaml.length() - start > longest; line++) {
            int end = yaml.indexOf('\n', start);
            if (end < 0 || end - start > longest) {
                throw LINE_LENGTH.exceeded("characters in a line of YAML").orAt(source.line(line));
            }
            start = end + 1;
        }
    }

    /** Doubles each backslash that the scanner refuses. Only the scanner knows which ones stand in double quotes. */
    private static String keepUnknownEscapes(String yaml, YamlSource source) {
        String repaired = yaml;
        int count = 0;
        for (Mark escape = firstUnknownEscape(repaired, source);
                escape != null;
                escape = firstUnknownEscape(repaired, source)) {
            SourceLocation where = source.line(escape.getLine());
            if (++count > UNKNOWN_ESCAPES.value()) {
                throw UNKNOWN_ESCAPES
                        .exceeded("unknown escapes in double quotes")
                        .orAt(where);
            }
            source.warnings()
                    .warn(where, "an unknown escape in double quotes keeps its backslash; better use single quotes");
            int at = repaired.offsetByCodePoints(0, escape.getIndex());
            repaired = repaired.substring(0, at) + '\\' + repaired.substring(at);
        }
        return repaired;
    }

    private static @Nullable Mark firstUnknownEscape(String yaml, YamlSource source) {
        if (yaml.indexOf('\\') < 0 || yaml.indexOf('"') < 0) {
            return null;
        }
        try {
            Parser parser = parser(yaml, source);
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                parser.getEvent();
            }
            return null;
        } catch (YAMLException | IllegalArgumentException e) {
            if (e instanceof MarkedYAMLException marked && marked.getProblem().startsWith(UNKNOWN_ESCAPE)) {
                return marked.getProblemMark();
            }
            throw YamlFaults.of(e, yaml, source);
        }
    }
}
