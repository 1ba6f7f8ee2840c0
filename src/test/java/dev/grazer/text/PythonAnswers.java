package dev.grazer.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.text.json.JsonReader;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Replays the answers that src/test/python/record_answers.py recorded. */
public final class PythonAnswers {
    private static final Path FOLDER = Path.of(System.getProperty("python.answers", "src/test/resources/python"));
    private static final int SHOWN = 40;

    private PythonAnswers() {}

    /** Asserts that Grazer, given each recorded case, answers what stands in the given column of it. */
    public static void assertAgreement(String kind, int column, Function<List<Value>, Value> grazer) {
        List<Value> cases = items(JsonReader.read(UserFile.of(FOLDER.resolve(kind + ".json")), Warnings.IGNORE));
        List<String> disagreements = new ArrayList<>();
        for (Value recorded : cases) {
            Value answer = orNullIfRefused(() -> grazer.apply(items(recorded)));
            if (!answer.equals(items(recorded).get(column))) {
                disagreements.add(recorded.repr() + " but Grazer: " + answer.repr() + "\n");
            }
        }
        assertThat(cases).hasSizeGreaterThan(100);
        assertThat(disagreements.stream().limit(SHOWN))
                .as("%d of %d cases", disagreements.size(), cases.size())
                .isEmpty();
    }

    public static List<Value> items(Value list) {
        return ((ListValue) list).items();
    }

    public static Value texts(List<String> texts) {
        return new ListValue(texts.stream().<Value>map(Value::of).toList());
    }

    private static Value orNullIfRefused(Supplier<Value> answer) {
        try {
            return answer.get();
        } catch (InputException refused) {
            return NullValue.NULL;
        }
    }
}
