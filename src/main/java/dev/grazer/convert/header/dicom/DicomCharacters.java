package dev.grazer.convert.header.dicom;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.grazer.convert.header.HeaderValues;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes texts as {@code SpecificCharacterSet} says, with the escapes by which ISO 2022 changes the set inside one. */
record DicomCharacters(@Nullable Charset first) {
    static final DicomCharacters UNSTATED = new DicomCharacters(null);

    private static final char ESCAPE = 0x1B;

    /** A set has a number in the ISO register, and most have an escape. */
    private record RegisteredSet(String number, String escape, String charset) {}

    private static final List<RegisteredSet> SETS = List.of(
            new RegisteredSet("100", "-A", "ISO-8859-1"),
            new RegisteredSet("101", "-B", "ISO-8859-2"),
            new RegisteredSet("109", "-C", "ISO-8859-3"),
            new RegisteredSet("110", "-D", "ISO-8859-4"),
            new RegisteredSet("144", "-L", "ISO-8859-5"),
            new RegisteredSet("127", "-G", "ISO-8859-6"),
            new RegisteredSet("126", "-F", "ISO-8859-7"),
            new RegisteredSet("138", "-H", "ISO-8859-8"),
            new RegisteredSet("148", "-M", "ISO-8859-9"),
            new RegisteredSet("203", "-b", "ISO-8859-15"),
            new RegisteredSet("166", "-T", "TIS-620"),
            new RegisteredSet("13", ")I", "JIS_X0201"),
            new RegisteredSet("14", "(J", "JIS_X0201"),
            new RegisteredSet("149", "$)C", "EUC-KR"),
            new RegisteredSet("58", "$)A", "GB2312"),
            new RegisteredSet("", "$B", "x-JIS0208"),
            new RegisteredSet("", "$(D", "JIS_X0212-1990"),
            new RegisteredSet("", "(B", "ISO-8859-1"),
            new RegisteredSet("192", "%G", "UTF-8"),
            new RegisteredSet("GB18030", "%%", "GB18030"),
            new RegisteredSet("GBK", "%%", "GBK"));

    /** From a value such as {@code ISO_IR 100}, or a list of such. */
    static DicomCharacters named(Value terms) {
        String term = (terms instanceof ListValue list ? list.items().get(0) : terms).text();
        String number = term.substring(term.lastIndexOf(' ') + 1);
        for (RegisteredSet set : SETS) {
            if (!number.isEmpty() && set.number().equals(number)) {
                return new DicomCharacters(Charset.forName(set.charset()));
            }
        }
        return UNSTATED;
    }

    String decode(byte[] bytes) {
        String plain = first == null ? HeaderValues.text(bytes) : new String(bytes, first);
        if (plain.indexOf(ESCAPE) < 0) {
            return plain;
        }
        String raw = new String(bytes, ISO_8859_1);
        int escape = raw.indexOf(ESCAPE);
        StringBuilder text = new StringBuilder(decode(Arrays.copyOf(bytes, escape)));
        while (escape >= 0) {
            int next = raw.indexOf(ESCAPE, escape + 1);
            String part = raw.substring(escape + 1, next < 0 ? raw.length() : next);
            text.append(SETS.stream()
                    .filter(set -> part.startsWith(set.escape()))
                    .findFirst()
                    .map(set -> new String(
                            part.substring(set.escape().length()).getBytes(ISO_8859_1), Charset.forName(set.charset())))
                    .orElse(part));
            escape = next;
        }
        return text.toString();
    }
}
