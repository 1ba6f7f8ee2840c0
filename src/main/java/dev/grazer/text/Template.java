package dev.grazer.text;

import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text with {@code $name} and {@code ${name}} in it, read once and filled many times. */
public final class Template {
    private static final String ASCII_NAME = "[A-Za-z_][A-Za-z0-9_]*";
    private static final String WORD = "\\p{L}\\p{N}_";
    private static final String DOTTED_NAME = "[^\\p{Nd}${}][" + WORD + ".]*";

    /** Which names a template knows. */
    public enum Syntax {
        /** Variables of a scan, whose names may hold dots. Either brace of a whole value may be missing. */
        VARIABLES("\\$\\{?(" + DOTTED_NAME + ")}?\\n?", DOTTED_NAME),
        /** Parameters of a macro. */
        PARAMETERS("\\$(?=[" + WORD + "]+\\z|\\{[" + WORD + "]+}\\z)\\{?([" + WORD + "]+)}?", ASCII_NAME);

        private final Pattern wholeValue;
        private final Pattern placeholder;

        Syntax(String wholeValue, String bracedName) {
            this.wholeValue = Pattern.compile(wholeValue);
            this.placeholder = Pattern.compile("\\$(?:\\$|(" + ASCII_NAME + ")|\\{(" + bracedName + ")})");
        }
    }

    /** Where the values come from. */
    public interface Variables {
        /** The variable's value, or null if there is no such variable. */
        @Nullable
        Value lookUp(String name);

        /** Told of each name that stays as written because it has no value. */
        default void unknown(String name) {}
    }

    /** A piece of the text: a variable as it was written, or plain text if the name is null. */
    private record Part(String written, @Nullable String name) {}

    private final Value written;
    private final @Nullable String wholeValue;
    private final List<Part> parts;

    private Template(String written, @Nullable String wholeValue, List<Part> parts) {
        this.written = Value.of(written);
        this.wholeValue = wholeValue;
        this.parts = parts;
    }

    public static Template of(String text) {
        return of(text, Syntax.VARIABLES);
    }

    public static Template of(String text, Syntax syntax) {
        if (text.indexOf('$') < 0) {
            return new Template(text, null, List.of());
        }
        List<Part> parts = new ArrayList<>();
        Matcher placeholder = syntax.placeholder.matcher(text);
        int end = 0;
        while (placeholder.find()) {
            addPlain(text.substring(end, placeholder.start()), parts);
            String name = placeholder.group(1) != null ? placeholder.group(1) : placeholder.group(2);
            parts.add(new Part(name == null ? "$" : placeholder.group(), name));
            end = placeholder.end();
        }
        addPlain(text.substring(end), parts);
        Matcher whole = syntax.wholeValue.matcher(text);
        return new Template(text, whole.matches() ? whole.group(1) : null, List.copyOf(parts));
    }

    private static void addPlain(String text, List<Part> parts) {
        if (!text.isEmpty()) {
            parts.add(new Part(text, null));
        }
    }

    /** The variable's name, if the text is one variable and nothing else. */
    public Optional<String> wholeValue() {
        return Optional.ofNullable(wholeValue);
    }

    /** Whether the result is the same in every scope. */
    public boolean isConstant() {
        return wholeValue == null && parts.stream().allMatch(part -> part.name() == null);
    }

    /** The variable's own value, with its type, if the text is just that variable; otherwise {@link #fill}. */
    public Value substitute(Variables variables) {
        if (parts.isEmpty()) {
            return written;
        }
        Value whole = wholeValue == null ? null : variables.lookUp(wholeValue);
        return whole != null ? whole : Value.of(fill(variables));
    }

    /** The text with each variable's text form in its place. */
    public String fill(Variables variables) {
        if (parts.isEmpty()) {
            return written.text();
        }
        if (parts.size() == 1) {
            return fill(parts.get(0), variables);
        }
        StringBuilder text = new StringBuilder();
        for (Part part : parts) {
            text.append(fill(part, variables));
        }
        return text.toString();
    }

    private String fill(Part part, Variables variables) {
        if (part.name() == null) {
            return part.written();
        }
        Value value = variables.lookUp(part.name());
        if (value == null) {
            variables.unknown(part.name());
            return part.written();
        }
        if (value instanceof TextValue text) {
            return text.text();
        }
        if (holdsRecord(value)) {
            throw new InputException("the variable " + part.name() + " is a record, which cannot stand inside the text "
                    + Messages.quote(written.text()));
        }
        return value.text();
    }

    private static boolean holdsRecord(Value value) {
        return value instanceof Reference
                || (value instanceof ListValue list && list.items().stream().anyMatch(Template::holdsRecord));
    }
}
