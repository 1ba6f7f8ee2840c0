package dev.grazer.store.linkahead;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.grazer.Grazer;
import dev.grazer.store.linkahead.FaultyProxy.Call;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** A lab of samples and of runs with raw files, and a strict server that sees its data at /mnt/data. */
abstract class StrictLab extends OnServer {
    StrictServer strict;

    @BeforeEach
    void writeLab() {
        strict = StrictServer.on(proxy).mount(folder.resolve("data"), "/mnt/data");
        server.withLogin(grazer)
                .file("model.yml", """
                        Sample:
                          recommended_properties:
                            code: {datatype: TEXT}
                            note: {datatype: TEXT}
                            count: {datatype: INTEGER}
                            taken: {datatype: DATETIME}
                        Run:
                          recommended_properties:
                            label: {datatype: TEXT}
                            Sample:
                            raw: {datatype: LIST<FILE>}
                        """)
                .file("identifiables.yml", "Sample: [code]\nRun: [label]\n")
                .file("cfood.yml", """
                        data:
                          type: Directory
                          match: data
                          subtree:
                            table:
                              type: CSVTableConverter
                              match: .*\\.csv$
                              subtree:
                                row: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Sample}}
                            sample:
                              type: JSONFile
                              match: .*\\.json$
                              subtree:
                                all: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Sample}}
                            run:
                              type: Directory
                              match: run_(?P<label>.+)
                              records:
                                Sample: {code: A}
                                Run: {label: $label, Sample: $Sample}
                              subtree:
                                raw:
                                  type: SimpleFile
                                  match: .*\\.dat$
                                  records:
                                    Raw: {role: File, parents: [], path: $raw}
                                    Run: {raw: +$Raw}
                        """);
        sample("A", "first");
    }

    void sample(String code, String note) {
        grazer.file("data/" + code + ".json", "{\"code\": \"%s\", \"note\": \"%s\"}".formatted(code, note));
    }

    Grazer.Result run(String... command) {
        return grazer.run(Stream.concat(Stream.of(command), Stream.of("--url", proxy.url(), "--format", "json"))
                .toArray(String[]::new));
    }

    Grazer.Result crawl(String... options) {
        return run(Stream.concat(Stream.of("crawl", ".", "-s", "update"), Stream.of(options))
                .toArray(String[]::new));
    }

    long count(String entities) {
        return run("query", "COUNT " + entities).json().get("count").asLong();
    }

    /** The numbers of inserted, updated and unchanged entities, also if units have failed. */
    static List<Integer> tally(Grazer.Result result) {
        try {
            JsonNode report = new ObjectMapper().readTree(result.out());
            return Stream.of("inserted", "updated", "unchanged")
                    .filter(report::has)
                    .map(key -> report.get(key).asInt())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(result.err(), e);
        }
    }

    /** Sends a request past the strict proxy. */
    String direct(String method, String address, String body) {
        try (FaultyProxy lax = new FaultyProxy(server).loggedIn()) {
            return new Call(lax, method, address, Map.of(), body).forward().body();
        }
    }

    void delete(String file) {
        assertThat(folder.resolve(file).toFile().delete()).isTrue();
    }
}
