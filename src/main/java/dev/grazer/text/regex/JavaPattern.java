package dev.grazer.text.regex;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.regex.PatternParser.Parsed;
import dev.grazer.text.regex.Translator.Translation;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A pattern that {@code java.util.regex} runs. */
final class JavaPattern {
    /** Java searches and looks behind by whole characters only if the pattern holds a pair of surrogates, as here. */
    private static final String COMMENT_WITH_SURROGATES = "(?x)#" + Character.toString(0x10000);

    private final String source;
    private final Use use;
    private final Pattern forAscii;
    private final Pattern forAnyText;
    private final GroupNumbers numbers;
    private final StepLimit limit;

    enum Use {
        MATCH,
        SEARCH,
        /** A search that does not take the empty text at its start for a match. */
        SEARCH_ONWARDS
    }

    JavaPattern(Parsed pattern, Use use) {
        Translation general = Translator.translate(pattern, false);
        Translation ascii = Translator.translate(pattern, true);
        this.source = pattern.source();
        this.use = use;
        this.forAnyText = compile(general.java(), use, source);
        this.forAscii = ascii.java().equals(general.java()) ? forAnyText : compile(ascii.java(), use, source);
        this.numbers = general.numbers();
        this.limit = new StepLimit(pattern.root(), use != Use.MATCH);
    }

    private static Pattern compile(String java, Use use, String source) {
        String end = use == Use.SEARCH_ONWARDS ? "(?!\\G)" : "";
        try {
            return Pattern.compile(java + end + COMMENT_WITH_SURROGATES, Pattern.UNIX_LINES);
        } catch (PatternSyntaxException | StackOverflowError e) {
            throw new InputException(null, "the pattern " + Messages.quote(source) + " is too large", e);
        }
    }

    Matcher matcher(String text) {
        boolean ascii = !forAscii.equals(forAnyText) && isAscii(text);
        return (ascii ? forAscii : forAnyText).matcher(limit.watch(text));
    }

    /** Runs a matcher of this text: a match at the start, or a search from the given index on. */
    boolean run(Matcher matcher, String text, int from) {
        try {
            return use == Use.MATCH ? matcher.lookingAt() : matcher.find(from);
        } catch (InputException tooManySteps) {
            throw gaveUp(text, tooManySteps.problem());
        } catch (StackOverflowError e) {
            throw gaveUp(text, "a group repeats too often; repeat a class instead, as in [^,]*");
        } catch (StringIndexOutOfBoundsException e) {
            // Java 17 miscounts such characters when it compares a group in another case.
            throw gaveUp(text, "a back-reference cannot ignore case in text with characters beyond U+FFFF");
        }
    }

    /** The text of a group of the last match, by Python's number; null if it took no part. */
    @Nullable
    String group(Matcher matcher, int number) {
        return numbers.text(matcher, number);
    }

    private InputException gaveUp(String text, String reason) {
        return new InputException("the pattern " + Messages.quote(source) + " cannot be tried to its end on "
                + Messages.quote(text) + ": " + reason);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
