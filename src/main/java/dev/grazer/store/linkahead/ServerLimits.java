package dev.grazer.store.linkahead;

import static dev.grazer.text.Messages.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.text.Limit;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What LinkAhead's database is known to refuse. Each method gives the problem, if there is one. */
final class ServerLimits {
    private static final Limit NAME_CHARACTERS = new Limit("server-name-characters", 255);
    private static final Limit TEXT_BYTES = new Limit("server-text-bytes", 65_535);
    private static final Limit INTEGER_BITS = new Limit("server-integer-bits", 32);

    private final long nameCharacters = NAME_CHARACTERS.value();
    private final long textBytes = TEXT_BYTES.value();
    private final long integerBits = INTEGER_BITS.value();
    private final Session session;
    private final Map<String, Boolean> takenInQueries = new HashMap<>();

    ServerLimits(Session session) {
        this.session = session;
    }

    Optional<String> ofEntity(Entity entity) {
        return ofName(entity.name())
                .or(() -> ofPath(entity.path()))
                .or(() -> ofText("the description", entity.description()))
                .or(() -> ofText("the unit", entity.unit()))
                .or(() -> ofValue(entity.value(), entity.datatype()))
                .or(() -> entity.properties().stream()
                        .map(this::ofProperty)
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    Optional<String> ofName(@Nullable String name) {
        return ofShortText("the name", name);
    }

    /** The database keeps a path without its first slash. */
    Optional<String> ofPath(@Nullable String path) {
        return path == null
                ? Optional.empty()
                : ofShortText("the path", FileSearch.absolute(path).substring(1));
    }

    Optional<String> ofItem(Value item, @Nullable Datatype datatype) {
        if (item instanceof TextValue) {
            return ofText("the text", item.text());
        }
        boolean isTooLarge = item instanceof IntegerValue integer
                && (datatype == null || !datatype.isReference())
                && bits(integer) > integerBits;
        return isTooLarge ? past(INTEGER_BITS, "the integer " + item.text(), "bits") : Optional.empty();
    }

    private static int bits(IntegerValue integer) {
        BigInteger number =
                integer.fitsLong() ? BigInteger.valueOf(integer.longValue()) : new BigInteger(integer.text());
        return number.bitLength() + 1;
    }

    /** The first character that takes four bytes in UTF-8, as emoji and mathematical letters do. */
    static OptionalInt wideCharacter(String text) {
        return text.codePointCount(0, text.length()) == text.length()
                ? OptionalInt.empty()
                : text.codePoints().filter(Character::isSupplementaryCodePoint).findFirst();
    }

    private Optional<String> ofProperty(Property property) {
        return ofValue(property.value(), property.datatype())
                .or(() -> ofName(property.name()))
                .or(() -> ofText("the description", property.description()))
                .or(() -> ofText("the unit", property.unit()))
                .map(problem -> "in its property " + quote(String.valueOf(property.name())) + ", " + problem);
    }

    private Optional<String> ofValue(Value value, @Nullable Datatype datatype) {
        return ListValues.items(value).stream()
                .map(item -> ofItem(item, datatype))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> ofShortText(String what, @Nullable String text) {
        return text != null && text.codePointCount(0, text.length()) > nameCharacters
                ? past(NAME_CHARACTERS, what + " " + quote(text), "characters")
                : ofText(what, text);
    }

    private Optional<String> ofText(String what, @Nullable String text) {
        if (text == null) {
            return Optional.empty();
        }
        if (text.length() * 3L > textBytes && text.getBytes(UTF_8).length > textBytes) {
            return past(TEXT_BYTES, what + " " + quote(text), "bytes in UTF-8");
        }
        OptionalInt wide = wideCharacter(text);
        // Later releases may take these characters, so the server is asked.
        return wide.isEmpty() || takesInQuery("\uD83D\uDE00")
                ? Optional.empty()
                : Optional.of("%s %s holds the character U+%X, and %s takes none beyond U+FFFF"
                        .formatted(what, quote(text), wide.getAsInt(), session));
    }

    private Optional<String> past(Limit limit, String what, String counted) {
        return isEmbeddedStore()
                ? Optional.empty()
                : Optional.of(what + " is too large for a LinkAhead server: it has "
                        + limit.exceeded(counted).problem());
    }

    /** {@code grazer serve} has none of these limits, unless something in front of it has. */
    private boolean isEmbeddedStore() {
        return takesInQuery("x") && session.servesEmbeddedStore() && takesInQuery("x".repeat(256));
    }

    /** The database refuses in a query what it refuses in a name, and a query writes nothing. */
    private boolean takesInQuery(String name) {
        // A server that was down for a moment gets a second chance, once it answers a plain query.
        return takenInQueries.computeIfAbsent(
                name, absent -> IntStream.range(0, 2).anyMatch(attempt -> answers(name)));
    }

    private boolean answers(String name) {
        ServerQueries queries = new ServerQueries(session);
        try {
            queries.impatient().count("RECORDTYPE WITH name=" + Cql.quote(name));
            return true;
        } catch (ServerFault fault) {
            queries.count("RECORDTYPE");
            return !fault.isAboutTheRequest() || fault.mayStillBeAtWork();
        }
    }
}
