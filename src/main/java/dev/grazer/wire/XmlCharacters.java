package dev.grazer.wire;

import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.text.Messages;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** XML 1.0 has no way to write most control characters, half a surrogate pair, U+FFFE and U+FFFF. */
public final class XmlCharacters {
    private static final int REPLACEMENT = 0xFFFD;

    private XmlCharacters() {}

    /** What keeps the entity from travelling, such as {@code its name holds the character U+0007, which ...}. */
    public static Optional<String> problem(Entity entity) {
        if (isFit(entity)) {
            return Optional.empty();
        }
        Optional<String> problem = problem("its name", entity.name())
                .or(() -> problem("its description", entity.description()))
                .or(() -> problem("its path", entity.path()))
                .or(() -> problem("its unit", entity.unit()))
                .or(() -> problem("its value", illegalText(entity.value())));
        return problem.or(() -> entity.properties().stream()
                .map(XmlCharacters::problem)
                .flatMap(Optional::stream)
                .findFirst());
    }

    /** Every entity of every request and response comes by here, so the usual case makes no objects. */
    private static boolean isFit(Entity entity) {
        for (Property property : entity.properties()) {
            if (!isFit(property.name(), property.description(), property.unit(), property.value())) {
                return false;
            }
        }
        return isFit(entity.path()) && isFit(entity.name(), entity.description(), entity.unit(), entity.value());
    }

    private static boolean isFit(
            @Nullable String name, @Nullable String description, @Nullable String unit, Value value) {
        return isFit(name) && isFit(description) && isFit(unit) && illegalText(value) == null;
    }

    private static boolean isFit(@Nullable String text) {
        return text == null || areLegal(text);
    }

    private static Optional<String> problem(Property property) {
        return Stream.of(illegalText(property.value()), property.unit(), property.description(), property.name())
                .filter(text -> text != null && firstIllegal(text) >= 0)
                .findFirst()
                .flatMap(text -> problem(
                        "its property " + Messages.quote(Objects.toString(property.name(), "" + property.id())), text));
    }

    private static @Nullable String illegalText(Value value) {
        for (Value item : ListValues.items(value)) {
            if (item instanceof TextValue && firstIllegal(item.text()) >= 0) {
                return item.text();
            }
        }
        return null;
    }

    /** The same for one text, which the message calls {@code part}. */
    public static Optional<String> problem(String part, @Nullable String text) {
        int index = text == null ? -1 : firstIllegal(text);
        return text == null || index < 0
                ? Optional.empty()
                : Optional.of("%s holds the character U+%04X, which XML cannot carry: %s"
                        .formatted(part, text.codePointAt(index), Messages.quote(text)));
    }

    /** Whether the text can travel as it is. */
    public static boolean areLegal(String text) {
        return firstIllegal(text) < 0;
    }

    static String replaceIllegal(String text) {
        if (areLegal(text)) {
            return text;
        }
        StringBuilder legal = new StringBuilder();
        text.codePoints().forEach(c -> legal.appendCodePoint(isLegal(c) ? c : REPLACEMENT));
        return legal.toString();
    }

    private static int firstIllegal(String text) {
        int index = 0;
        while (index < text.length()) {
            char unit = text.charAt(index);
            int c = Character.isSurrogate(unit) ? text.codePointAt(index) : unit;
            if (!isLegal(c)) {
                return index;
            }
            index += Character.charCount(c);
        }
        return -1;
    }

    private static boolean isLegal(int c) {
        return c >= ' '
                ? c < 0xD800 || (c > 0xDFFF && c != 0xFFFE && c != 0xFFFF)
                : c == '\t' || c == '\n' || c == '\r';
    }
}
