package dev.grazer.convert.table.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text of an .xlsx workbook, which may come in runs of different fonts. */
final class XlsxText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxText() {}

    /** Finishes the tag that holds the text. Phonetic hints are left out. */
    static String read(Tags tags, SheetBuilder sheet) {
        StringBuilder text = new StringBuilder();
        gather(tags, text, sheet);
        return unescape(text.toString());
    }

    private static void gather(Tags tags, StringBuilder text, SheetBuilder sheet) {
        while (tags.nextChild()) {
            switch (tags.name()) {
                case "t" -> {
                    String run = tags.text();
                    sheet.checkText((long) text.length() + run.length());
                    text.append(run);
                }
                case "r" -> gather(tags, text, sheet);
                default -> tags.skip();
            }
        }
    }

    /** Excel writes what XML cannot hold, such as a carriage return, as {@code _x000D_}. */
    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }
}
