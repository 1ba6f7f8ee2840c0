package dev.grazer.transform.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.grazer.Slow;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlReader;
import dev.grazer.transform.Transformer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(PythonInstalled.class)
class PythonFunctionsTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Python PYTHON = new Python(Map.of());

    @TempDir
    static Path folder;

    private static PythonFunctions functions;
    private static Transformer evaluate;

    @BeforeAll
    static void writeTheModule() throws IOException {
        Files.writeString(folder.resolve("trial.py"), """
                import ctypes, decimal, os, re, subprocess, sys

                def same(value): return value
                def shown(value): return repr(value)
                def evaluate(value): return eval(value)

                def start_child():
                    return "%d %d" % (os.getpid(), subprocess.Popen(["sleep", "600"]).pid)

                def hang():
                    with open("pids.tmp", "w") as pids:
                        pids.write(start_child())
                    os.rename("pids.tmp", "pids")
                    re.match("(a+)+b", "a" * 100)
                """);
        functions = load(PYTHON, folder);
        evaluate = find(functions, "evaluate");
    }

    @AfterAll
    static void endTheWorkers() {
        PYTHON.close();
    }

    private static PythonFunctions load(Python python, Path workingDirectory) {
        return new PythonFunctions(
                python.workerFor(workingDirectory.resolve("cfood.yml"), workingDirectory, List.of(folder)));
    }

    private static Transformer find(PythonFunctions among, String name) {
        return among.find("trial", name, new Digest()).factory().createWithoutParameters();
    }

    private static Value apply(Transformer function, String text) {
        return function.apply(Value.of(text), Warnings.IGNORE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[~, true, false, 0, -1, 127, 128, -129, 9223372036854775808, -123456789012345678901234567890]",
                "[.nan, .inf, -0.0, 0.1, 4.9e-324, '', \"\\ufeff\\0é\\U0001F30A\\n\"]",
                "[2024-02-29, 2024-02-29 23:59:58.000250, 2024-02-29T10:00:00Z, 2024-02-29T10:00:00-03:30]",
                "{1: a, '1': [[], {}], 2.5: b, None: c, 2024-01-01: {x: ~}}"
            })
    void valuesKeepTheirTypesBothWays(String yaml) {
        Value value = YamlReader.parse(yaml, "test", Warnings.IGNORE).value();

        assertThat(find(functions, "shown").apply(value, Warnings.IGNORE).text())
                .isEqualTo(value.repr());
        assertThat(find(functions, "same").apply(value, Warnings.IGNORE)).isEqualTo(value);
    }

    @Test
    void recordsLoneSurrogatesAndLongTextsComeBackAsTheyWent() {
        Reference record = () -> "<record>";
        Value value =
                ListValue.of(record, Value.of("a" + (char) 0xD800), Value.of((char) 0xDC80 + "long".repeat(100_000)));

        assertThat(find(functions, "same").apply(value, Warnings.IGNORE)).isEqualTo(value);
        assertThat(apply(evaluate, "{None: (1, 2), (3,): True}").text()).isEqualTo("{None: [1, 2], [3]: True}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "print(flush=True)",
                "os.write(1, b'\\n')",
                "ctypes.CDLL(None).write(1, b'\\n', 1)",
                "os.system('echo; cat')",
                "sys.stdin.read()",
                "os.fork()"
            })
    void whatAFunctionPrintsReadsOrStartsIsHarmless(String expression) {
        assertThat(apply(evaluate, "[" + expression + ", 'done'][1]")).isEqualTo(Value.of("done"));
        assertThat(apply(evaluate, "1 + 1")).isEqualTo(Value.of(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 / 0 | raised ZeroDivisionError: division by zero at trial.py:5
            input() | raised EOFError
            sys.exit(3) | called sys.exit(3) at trial.py:5
            (lambda a: a.append(a) or a)([]) | returned a value that holds itself
            os._exit(7) | ended its process with exit code 7
            os.kill(os.getpid(), 9) | ended its process with exit code 137
            """)
    void aFailureIsAFaultAndTheNextCallWorks(String expression, String message) {
        assertThatThrownBy(() -> apply(evaluate, expression))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(expression, "trial.evaluate " + message);
        assertThat(apply(evaluate, "1 + 1")).isEqualTo(Value.of(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            decimal.Decimal('1.20') | 1.20 | Decimal('1.20')
            (1, {2}) | [1, '{2}'] | (1, {2})
            type('Own', (), {})() | <Own object> | <trial.Own object at
            """)
    void anyObjectReachesTheNextFunctionAndIsItsTextElsewhere(String expression, String text, String seenByNext) {
        Value standIn = apply(evaluate, expression);

        assertThat(standIn.text()).startsWith(text);
        assertThat(find(functions, "shown").apply(standIn, Warnings.IGNORE).text())
                .startsWith(seenByNext);
    }

    @Test
    void pythonLetsGoOfAnObjectThatNothingHolds() {
        apply(evaluate, "(lambda it: (globals().update(watched=__import__('weakref').ref(it)), it)[1])({1})");

        await().atMost(PATIENCE).until(() -> {
            System.gc();
            return apply(evaluate, "watched() is None").equals(Value.of(true));
        });
    }

    @Test
    void eachThreadGetsItsOwnAnswers() {
        assertThat(IntStream.range(0, 500)
                        .parallel()
                        .mapToObj(i -> apply(evaluate, i + " * 2"))
                        .toList())
                .isEqualTo(
                        IntStream.range(0, 500).mapToObj(i -> Value.of(2L * i)).toList());
    }

    @Test
    void aFunctionThatHangsIsEndedWithItsChildren() {
        String pids = apply(evaluate, "start_child()").text();
        System.setProperty("grazer.limit.python-seconds", "1");
        try {
            assertThatThrownBy(() -> apply(evaluate, "hang()"))
                    .hasMessageContainingAll("trial.evaluate took more than", "GRAZER_LIMIT_PYTHON_SECONDS");
        } finally {
            System.clearProperty("grazer.limit.python-seconds");
        }

        awaitEnd(pids);
        assertThat(apply(evaluate, "1 + 1")).isEqualTo(Value.of(2));
    }

    @Test
    void aWorkerEndsWhenItsCfoodIsLoadedAgainAndWhenTheCommandIsDone(@TempDir Path work) {
        Value last;
        try (Python python = new Python(Map.of())) {
            Value first = apply(find(load(python, work), "evaluate"), "os.getpid()");
            last = apply(find(load(python, work), "evaluate"), "os.getpid()");

            assertThat(isRunning(first.text())).isFalse();
            assertThat(isRunning(last.text())).isTrue();
        }
        assertThat(isRunning(last.text())).isFalse();
    }

    @Slow
    @Test
    void noWorkerOutlivesAKilledGrazer(@TempDir Path work) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process grazer = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Hanging.class.getName(), folder.toString())
                .directory(work.toFile())
                .start();
        try {
            await().atMost(PATIENCE).until(() -> Files.exists(work.resolve("pids")));
        } finally {
            grazer.toHandle().destroyForcibly();
        }

        awaitEnd(Files.readString(work.resolve("pids")));
    }

    private static void awaitEnd(String pids) {
        await().atMost(PATIENCE)
                .until(() -> Stream.of(pids.strip().split(" ", -1)).noneMatch(PythonFunctionsTest::isRunning));
    }

    /** A dead process that nobody has collected has no command. */
    private static boolean isRunning(String pid) {
        return ProcessHandle.of(Long.parseLong(pid))
                .flatMap(process -> process.info().command())
                .isPresent();
    }

    static final class Hanging {
        public static void main(String[] arguments) {
            folder = Path.of(arguments[0]);
            apply(find(load(PYTHON, Path.of("")), "evaluate"), "hang()");
        }
    }
}
