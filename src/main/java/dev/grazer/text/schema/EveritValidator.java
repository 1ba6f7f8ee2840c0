package dev.grazer.text.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.everit.json.schema.regexp.JavaUtilRegexpFactory;
import org.everit.json.schema.regexp.Regexp;
import org.everit.json.schema.regexp.RegexpMatchingFailure;
import org.json.JSONArray;
import org.json.JSONObject;

/** Drafts 4, 6 and 7. */
final class EveritValidator implements Validator {
    private final Schema schema;

    private EveritValidator(Schema schema) {
        this.schema = schema;
    }

    static Validator load(Value schema, SchemaFiles files) {
        return new EveritValidator(SchemaLoader.builder()
                .schemaJson(json(schema))
                .resolutionScope(files.base())
                .schemaClient(address -> new ByteArrayInputStream(
                        json(files.read(address)).toString().getBytes(UTF_8)))
                .regexpFactory(source -> new PythonRegexp(PythonPattern.compile(source, false)))
                .build()
                .load()
                .build());
    }

    @Override
    public Optional<Violation> firstViolation(Value data) {
        try {
            schema.validate(json(data));
            return Optional.empty();
        } catch (ValidationException failure) {
            return Optional.of(innermost(failure, false));
        }
    }

    private static Violation innermost(ValidationException failure, boolean oneOfSeveral) {
        String keyword = Objects.requireNonNullElse(failure.getKeyword(), "");
        List<ValidationException> causes = failure.getCausingExceptions();
        if (keyword.equals("anyOf") && !causes.isEmpty()) {
            // The library tries the choices in no fixed order; the simplest rule makes the clearest message.
            return causes.stream()
                    .map(cause -> innermost(cause, true))
                    .min(Comparator.comparingInt(choice -> choice.setting().length()))
                    .orElseThrow();
        }
        if (!causes.isEmpty() && !keyword.equals("oneOf")) {
            // The first cause of a failed else is the failed if, which is no mistake.
            int index = keyword.equals("else") ? causes.size() - 1 : 0;
            return innermost(causes.get(index), oneOfSeveral);
        }
        List<String> path = Arrays.stream(failure.getPointerToViolation().split("/", -1))
                .skip(1)
                .map(EveritValidator::unescaped)
                .toList();
        String explanation = failure.getErrorMessage().replaceFirst("^#: ", "");
        return new Violation(path, keyword, setting(failure.getViolatedSchema(), keyword), explanation, oneOfSeveral);
    }

    /** The library escapes a key once more for each failure that it is wrapped in. */
    private static String unescaped(String key) {
        return key.replaceAll("~0*1", "/").replaceAll("~0+", "~").replaceAll("\\\\+([\\\\\"])", "$1");
    }

    private static String setting(Schema violated, String keyword) {
        String written = violated.toString();
        Object setting = written.startsWith("{") ? new JSONObject(written).opt(keyword) : null;
        return setting == null ? "" : JSONObject.valueToString(setting);
    }

    private static Object json(Value value) {
        if (value instanceof MappingValue mapping) {
            JSONObject object = new JSONObject();
            for (int i = 0; i < mapping.size(); i++) {
                object.put(mapping.name(i), json(mapping.value(i)));
            }
            return object;
        }
        if (value instanceof ListValue list) {
            JSONArray array = new JSONArray();
            list.items().forEach(item -> array.put(json(item)));
            return array;
        }
        if (value instanceof BooleanValue truth) {
            return truth.value();
        }
        Optional<Number> number = SchemaNumbers.of(value);
        if (number.isPresent()) {
            return number.get();
        }
        return value.isNull() ? JSONObject.NULL : value.text();
    }

    private record PythonRegexp(PythonPattern pattern) implements Regexp {
        // Only the library can make a failure.
        private static final Optional<RegexpMatchingFailure> NO_MATCH =
                new JavaUtilRegexpFactory().createHandler("x").patternMatchingFailure("");

        @Override
        public Optional<RegexpMatchingFailure> patternMatchingFailure(String text) {
            return pattern.occursIn(text) ? Optional.empty() : NO_MATCH;
        }

        /** The library writes this into messages and schemas. */
        @Override
        public String toString() {
            return pattern.source();
        }
    }
}
