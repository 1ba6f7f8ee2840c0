package dev.grazer.store.sqlite;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.ListValues;
import dev.grazer.text.Names;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The texts of an entity as FTS5 gets them. Its simplest tokenizer parts ASCII at all but letters and digits, and folds
 * its case; the same is done here for other scripts.
 *
 * @param name the name, and the file name of a File
 * @param all those, the path, the description and each text value
 */
record IndexedWords(long id, String name, String all) {
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f\\u00ad]");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    /** These scripts have no blanks between words, so each character counts as one. */
    private static final Pattern UNSPACED = Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]");

    static IndexedWords of(Document document, StoredDefinitions model) {
        Document.Head head = document.head();
        String name = requireNonNullElse(head.name(), "");
        String path = requireNonNullElse(head.path(), "");
        StringBuilder all = new StringBuilder(name).append(' ').append(path).append(' ');
        all.append(requireNonNullElse(head.meaning().description(), ""));
        for (Document.Use use : document.uses()) {
            boolean mayBeText = use.value() instanceof TextValue || use.value() instanceof ListValue;
            if (mayBeText && model.datatypeOf(use).element().equals(Datatype.TEXT.element())) {
                for (Value item : ListValues.items(use.value())) {
                    all.append(' ').append(item.isNull() ? "" : item.text());
                }
            }
        }
        return new IndexedWords(
                document.id(), folded(name + " " + path.substring(path.lastIndexOf('/') + 1)), folded(all.toString()));
    }

    /** What FTS5 is asked for a typed word: its parts in their order. It has only letters and digits, and may be empty. */
    static String phrase(String word) {
        return SEPARATORS.matcher(folded(word)).replaceAll(" ").strip();
    }

    private static String folded(String text) {
        if (isAscii(text)) {
            return text.strip();
        }
        // Going through upper case makes one word of "Straße" and "STRASSE", and one letter of the two small sigmas.
        String plain = Names.fold(Names.fold(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .toUpperCase(Locale.ROOT))
                .replace('ς', 'σ');
        String spaced = UNSPACED.matcher(ACCENTS.matcher(plain).replaceAll("")).replaceAll(" $0 ");
        return SEPARATORS.matcher(spaced).replaceAll(" ").strip();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
