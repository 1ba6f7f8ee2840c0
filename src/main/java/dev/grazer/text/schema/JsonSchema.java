package dev.grazer.text.schema;

import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.json.JsonReader;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A JSON Schema of draft 3 or later. Threads may share it. A {@code $ref} may name a file, but no other address. */
public final class JsonSchema {
    private final SchemaVersion draft;
    private final UserFile home;
    private final String title;
    private final Digest content = new Digest();
    private Value schema;
    private Validator validator;
    private @Nullable DeadReferences dead;
    private @Nullable Validator validatorForNan;

    private JsonSchema(Value schema, UserFile home, String title, Warnings warnings) {
        this.schema = schema;
        this.home = home;
        this.title = title;
        draft = SchemaVersion.of(schema);
        SchemaFiles files = new SchemaFiles(home, this::noteAndEdit, warnings);
        try {
            validator = guarded(() -> load(schema, files));
        } catch (InputException unusable) {
            DeadReferences found = new DeadReferences(schema, variant -> whyUnusable(variant, files));
            if (found.reasons().isEmpty()) {
                throw unusable;
            }
            found.reasons().forEach(reason -> warnings.warn(title + ": " + reason + " (a fault once data reaches it)"));
            dead = found;
            this.schema = found.removedFrom(schema);
            validator = guarded(() -> load(found.removedFrom(schema), files));
        }
    }

    private Optional<String> whyUnusable(Value variant, SchemaFiles files) {
        try {
            load(variant, files);
            return Optional.empty();
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.of(Messages.oneLine(reason(e)));
        }
    }

    /** A file that cannot be read, or that holds no usable schema, is an {@link InputException} that names it. */
    public static JsonSchema read(UserFile file, Warnings warnings) {
        return new JsonSchema(JsonReader.read(file, warnings), file, "the schema " + file.shown(), warnings);
    }

    /** A schema that is written in a cfood. A bad one is an {@link InputException} without a place. */
    public static JsonSchema inline(Value schema, UserFile cfood, Warnings warnings) {
        return new JsonSchema(schema, cfood, "the schema in " + cfood.shown(), warnings);
    }

    /** Data that does not fit is an {@link InputException} without a file. It names the place, value and rule. */
    public void validate(Value data) {
        // This loads a large list, and it is no fault of the schema if that does not fit the memory.
        boolean holdsNan = holdsNan(data);
        Optional<Violation> violation = guarded(() -> (holdsNan ? validatorForNan() : validator).firstViolation(data));
        Optional<String> deadEnd =
                violation.flatMap(broken -> dead == null ? Optional.empty() : dead.reasonFor(broken));
        if (deadEnd.isPresent()) {
            throw unusable(deadEnd.get(), null);
        }
        if (violation.isPresent()) {
            throw new InputException(
                    "does not fit " + title + ": " + violation.get().describe(data));
        }
    }

    /** Changes with the schema, and with those that it refers to. */
    public long digest() {
        return content.value();
    }

    private Value noteAndEdit(Value loaded) {
        content.add(loaded);
        return SchemaEdits.plain(loaded, draft);
    }

    private synchronized Validator validatorForNan() {
        if (validatorForNan == null) {
            validatorForNan = load(
                    schema,
                    new SchemaFiles(home, loaded -> SchemaEdits.lettingNanPass(loaded, draft), Warnings.IGNORE));
        }
        return validatorForNan;
    }

    private Validator load(Value schema, SchemaFiles files) {
        Value edited = files.edit().apply(schema);
        return draft.compareTo(SchemaVersion.DRAFT_7) <= 0
                ? EveritValidator.load(edited, files)
                : NetworkntValidator.load(edited, draft, files);
    }

    /** The libraries report a bad schema with many kinds of exception, some only once data reaches the bad part. */
    private <T> T guarded(Supplier<T> action) {
        try {
            return action.get();
        } catch (StackOverflowError e) {
            throw unusable("its $ref lead round in a circle", null);
        } catch (RuntimeException e) {
            throw unusable(reason(e), e);
        }
    }

    private static String reason(Throwable failure) {
        if (!(failure instanceof InputException) && failure.getCause() != null) {
            return reason(failure.getCause());
        }
        return Objects.requireNonNullElse(failure.getMessage(), "it is malformed");
    }

    private InputException unusable(String reason, @Nullable Throwable cause) {
        return new InputException(null, title + " cannot be used: " + Messages.oneLine(reason), cause);
    }

    private static boolean holdsNan(Value data) {
        if (data instanceof MappingValue mapping) {
            return mapping.values().stream().anyMatch(JsonSchema::holdsNan);
        }
        if (data instanceof ListValue list) {
            return list.items().stream().anyMatch(JsonSchema::holdsNan);
        }
        return data instanceof FloatValue number && Double.isNaN(number.value());
    }
}
