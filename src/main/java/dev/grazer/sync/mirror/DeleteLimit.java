package dev.grazer.sync.mirror;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNullElse;

import dev.grazer.text.InputException;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How many entities a mirror may delete without being asked again.
 *
 * @param isShare whether the amount is a percentage of the source's entities
 */
public record DeleteLimit(double amount, boolean isShare) {
    public static final DeleteLimit STANDARD = new DeleteLimit(25, true);

    private static final int ALWAYS_ALLOWED = 10;

    /** Reads a number such as {@code 500}, or a share such as {@code 25%}. */
    public static DeleteLimit parse(String text) {
        Matcher parts =
                Pattern.compile("([0-9]{1,15})|([0-9]{1,3}(?:\\.[0-9]+)?) ?%").matcher(text.strip());
        if (!parts.matches() || (parts.group(2) != null && Double.parseDouble(parts.group(2)) > 100)) {
            throw new InputException("must be a number such as 500 or a share such as 25%, not " + quote(text));
        }
        return new DeleteLimit(
                Double.parseDouble(requireNonNullElse(parts.group(1), parts.group(2))), parts.group(2) != null);
    }

    public boolean allows(long deletes, LongSupplier entities) {
        return deletes <= ALWAYS_ALLOWED
                || deletes <= (isShare ? amount * (double) entities.getAsLong() / 100 : amount);
    }
}
