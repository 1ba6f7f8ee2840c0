package dev.grazer.cql;

import dev.grazer.text.Names;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The users that a filter on the history asks for.
 *
 * @param name null for the one who asks
 * @param others whether it means everybody but those named and the one who asks
 */
public record UserFilter(@Nullable TextPattern name, boolean others) {
    static final UserFilter ANYONE = new UserFilter(new TextPattern(List.of("", "")), false);

    /** Tests the name of a user. */
    public Predicate<String> askedBy(String me) {
        if (name == null) {
            return user -> user.equals(me) != others;
        }
        Predicate<String> named = name.folded().forTexts();
        return others
                ? user -> !user.equals(me) && !named.test(Names.fold(user))
                : user -> named.test(Names.fold(user));
    }
}
