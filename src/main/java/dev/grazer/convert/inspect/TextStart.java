package dev.grazer.convert.inspect;

import dev.grazer.convert.header.HeaderValues;
import dev.grazer.text.TextFiles;
import dev.grazer.text.TextFiles.ByteOrderMark;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The first lines of a text file whose name does not tell what they are. */
record TextStart(List<String> lines) {
    private static final int MOST_LINES = 30;
    private static final int BYTES_THAT_MUST_BE_TEXT = 256;
    private static final Pattern SETTING = Pattern.compile("\\s*(\\p{L}[^=:\\t,;]{0,50}?)\\s*(?:=|:\\s).*");
    private static final Pattern WORD = Pattern.compile("(?s).*\\p{L}{2}.*|\"?\\p{L}.*");

    /** Empty if the bytes are no text. */
    static Optional<TextStart> of(byte[] start, boolean isCut) {
        Optional<String> text = ByteOrderMark.of(start)
                .map(mark -> new String(start, mark.length(), start.length - mark.length(), mark.charset()))
                .or(() -> HeaderValues.textIfPrintable(
                                Arrays.copyOf(start, Math.min(start.length, BYTES_THAT_MUST_BE_TEXT)))
                        .map(printable -> TextFiles.decodeLeniently(start)));
        return text.map(all -> {
            List<String> lines = all.lines().filter(line -> !line.isBlank()).toList();
            int whole = isCut && lines.size() > 1 ? lines.size() - 1 : lines.size();
            return new TextStart(lines.subList(0, Math.min(whole, MOST_LINES)));
        });
    }

    FileFormat format(String extension) {
        String first = lines.isEmpty() ? "" : lines.get(0).strip();
        if (extension.equals("md")) {
            return lines.stream()
                                            .filter(line -> line.strip().equals("---")
                                                    || line.strip().equals("..."))
                                            .count()
                                    > 1
                            || first.equals("---")
                    ? FileFormat.MARKDOWN
                    : FileFormat.TEXT;
        }
        if (first.startsWith("<?xml") && !extension.equals("svg")) {
            return FileFormat.XML;
        }
        if (isSettings()) {
            return FileFormat.INI;
        }
        return isTable("\t", 2) || isTable(";", 3) || isTable(",", 3) ? FileFormat.TABLE : FileFormat.TEXT;
    }

    /** A log repeats its few labels, and settings do not. */
    private boolean isSettings() {
        List<String> content = lines.stream()
                .map(String::strip)
                .filter(line -> !line.matches("[#;].*|\\[.*]"))
                .toList();
        List<String> keys = content.stream()
                .map(SETTING::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .toList();
        boolean hasSections = lines.stream().anyMatch(line -> line.strip().matches("\\[.*]"));
        return !keys.isEmpty()
                && content.size() - keys.size() <= (keys.size() + 3) / 6
                && (hasSections || Set.copyOf(keys).size() == keys.size());
    }

    /** A header of short words, perhaps below a title, and rows that have as many cells. */
    private boolean isTable(String separator, int fewestLines) {
        List<String[]> rows = lines.stream()
                .map(line -> line.replaceAll("\"[^\"]*+\"", "text").split(separator, -1))
                .dropWhile(cells ->
                        Stream.of(cells).filter(cell -> !cell.isBlank()).count() <= 1)
                .toList();
        if (rows.size() < fewestLines || lines.size() - rows.size() > 2) {
            return false;
        }
        String[] header = rows.get(0);
        long words = Stream.of(header).filter(WORD.asMatchPredicate()).count();
        return Stream.of(header).allMatch(cell -> cell.length() <= (separator.equals("\t") ? 200 : 60))
                && words > 1
                && 2 * words >= header.length
                && !header[0].startsWith("#")
                && rows.stream().allMatch(cells -> cells.length <= header.length + 1)
                && 10
                                * rows.stream()
                                        .filter(cells -> cells.length >= header.length)
                                        .count()
                        >= 8L * rows.size();
    }
}
