package dev.grazer.convert.table.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text of an .xlsx workbook, which may come in runs of different fonts. */
record XlsxText(String text, boolean raisesDigits) {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Finishes the tag that holds the text. Phonetic hints are left out. */
    static XlsxText read(Tags tags, SheetBuilder sheet) {
        StringBuilder text = new StringBuilder();
        boolean raisesDigits = gather(tags, text, sheet);
        return new XlsxText(unescape(text.toString()), raisesDigits);
    }

    private static boolean gather(Tags tags, StringBuilder text, SheetBuilder sheet) {
        int start = text.length();
        boolean raised = false;
        boolean raisesDigits = false;
        while (tags.nextChild()) {
            switch (tags.name()) {
                case "t" -> {
                    String run = tags.text();
                    sheet.checkText((long) text.length() + run.length());
                    text.append(run);
                }
                case "r" -> raisesDigits |= gather(tags, text, sheet);
                case "rPr" -> {
                    for (; tags.nextChild("vertAlign"); tags.skip()) {
                        raised = tags.has("val", "superscript");
                    }
                }
                default -> tags.skip();
            }
        }
        return raisesDigits || (raised && SheetDoubts.raisesDigits(text, start));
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
