package dev.grazer.transform;

import java.util.Locale;
import java.util.regex.Pattern;

/** Lower case as Unicode defines it. Java alone has another rule for where a Greek word ends in the final sigma. */
final class LowerCase {
    private static final String IGNORED = "[\\p{Mn}\\p{Me}\\p{Cf}\\p{Lm}\\p{Sk}'.:\\u00B7\\u0387\\u2018\\u2019]";
    private static final String CASED = "[\\p{IsLowercase}\\p{IsUppercase}\\p{Lt}&&[^" + IGNORED + "]]";
    private static final Pattern FINAL_SIGMA =
            Pattern.compile("(" + CASED + IGNORED + "*+)Σ(?!" + IGNORED + "*+" + CASED + ")");

    private LowerCase() {}

    static String of(String text) {
        if (text.indexOf('Σ') < 0) {
            return text.toLowerCase(Locale.ROOT);
        }
        return FINAL_SIGMA.matcher(text).replaceAll("$1ς").replace('Σ', 'σ').toLowerCase(Locale.ROOT);
    }
}
