package dev.grazer.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.CrawlerPython;
import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder of inputs with an {@code expected.json}, as src/test/conformance/README.md describes. */
record ConformanceCase(String name) {
    private static final Path CASES = Path.of("src/test/conformance");

    static List<ConformanceCase> startingWith(String prefix) throws IOException {
        try (Stream<Path> files = Files.walk(CASES, 3)) {
            return files.filter(file -> file.endsWith("expected.json"))
                    .map(file -> CASES.relativize(file.getParent()).toString())
                    .filter(name -> name.startsWith(prefix))
                    .sorted()
                    .map(ConformanceCase::new)
                    .toList();
        }
    }

    boolean needsPython() {
        return name.startsWith("python-code/");
    }

    /** Runs the case. The options name an empty store, which only the cases with steps use. */
    void check(List<String> storeOptions) throws IOException {
        Path folder = CASES.resolve(name);
        JsonNode expected = Grazer.JSON.readTree(folder.resolve("expected.json").toFile());
        List<String> options = texts(expected.path("args"));
        if (expected.has("steps")) {
            checkSteps(folder, expected.get("steps"), storeOptions);
        } else if (expected.has("model")) {
            run(folder, expected, List.of("model", "show", expected.get("model").asText()), options)
                    .ifPresent(answer -> assertThat(Canonical.entities(answer))
                            .containsExactlyInAnyOrderElementsOf(Canonical.entities(expected)));
        } else {
            run(folder, expected, List.of("scan", "cfood.yml", "data"), options)
                    .ifPresent(answer -> assertSameRecords(answer, expected, name));
        }
    }

    private void checkSteps(Path folder, JsonNode steps, List<String> store) {
        JsonNode noMessages = Grazer.JSON.createObjectNode();
        run(folder, noMessages, List.of("model", "sync", "model.yml", "--yes"), store);
        for (int number = 1; number <= steps.size(); number++) {
            JsonNode step = steps.get(number - 1);
            Path stepFolder = folder.resolve("step" + number);
            String cfood = Files.exists(stepFolder.resolve("cfood.yml")) ? "cfood.yml" : "../cfood.yml";
            List<String> crawl = new ArrayList<>(List.of("crawl", cfood, "data", "-i", "../identifiables.yml"));
            crawl.addAll(step.has("args") ? texts(step.get("args")) : List.of("-s", "update"));
            Optional<JsonNode> report = run(stepFolder, step, crawl, store);
            for (String count : List.of("inserted", "updated")) {
                if (step.has(count)) {
                    assertThat(report.orElseThrow().get(count))
                            .as("%s step %d: %s", name, number, count)
                            .isEqualTo(step.get(count));
                }
            }
            JsonNode stored =
                    run(stepFolder, noMessages, List.of("export"), store).orElseThrow();
            assertSameRecords(stored, step, name + " step " + number);
        }
    }

    /** The command's JSON; empty if the case expects it to fail, and it did. */
    private Optional<JsonNode> run(Path folder, JsonNode expected, List<String> command, List<String> options) {
        Grazer.Result result = (needsPython() ? CrawlerPython.in(folder) : Grazer.in(folder))
                .run(Stream.of(command, options, List.of("--format", "json"))
                        .flatMap(List::stream)
                        .toArray(String[]::new));
        for (String mentions : List.of("error_mentions", "warning_mentions")) {
            texts(expected.path(mentions))
                    .forEach(word -> assertThat(result.err()).as(name).containsIgnoringCase(word));
        }
        if (!expected.has("error_mentions")) {
            return Optional.of(result.json());
        }
        assertThat(result.code())
                .as("%s: exit code, with: %s", name, result.err())
                .isEqualTo(1);
        assertThat(result.err()).as(name).doesNotContain("\tat ", "unexpected failure");
        assertThat(result.out()).as(name).doesNotContain("\"records\"");
        return Optional.empty();
    }

    private static void assertSameRecords(JsonNode answer, JsonNode expected, String what) {
        // Without following references first, so that a difference shows in the record that has it.
        for (int depth : new int[] {0, 6}) {
            assertThat(Canonical.records(answer, depth))
                    .as(what)
                    .containsExactlyInAnyOrderElementsOf(Canonical.records(expected, depth));
        }
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    @Override
    public String toString() {
        return name;
    }
}
