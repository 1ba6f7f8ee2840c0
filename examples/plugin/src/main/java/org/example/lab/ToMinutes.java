package org.example.lab;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import dev.grazer.transform.Transformer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a duration such as "1h 30min" as a number of minutes. */
final class ToMinutes implements Transformer {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,9})h (\\d\\d?)min");

    @Override
    public Value apply(Value input, Warnings warnings) {
        Matcher duration = DURATION.matcher(input.text());
        if (!duration.matches()) {
            throw new InputException(Messages.quote(input.text()) + " is not a duration like \"1h 30min\"");
        }
        return Value.of(60 * Long.parseLong(duration.group(1)) + Long.parseLong(duration.group(2)));
    }
}
