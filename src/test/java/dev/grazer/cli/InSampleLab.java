package dev.grazer.cli;

import dev.grazer.Grazer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A lab whose JSON files each make a Sample, which may refer to a Site and have a Setting that only it identifies. */
abstract class InSampleLab {
    static final String CFOOD = """
            data:
              type: Directory
              match: data
              subtree:
                file:
                  type: JSONFile
                  match: .*json
                  subtree:
                    sample:
                      type: PropertiesFromDictElement
                      record_from_dict: {variable_name: Sample}
            """;

    @TempDir
    Path folder;

    @TempDir
    Path home;

    Grazer grazer;

    @BeforeEach
    void writeLab() {
        grazer = Grazer.in(folder)
                .withVariable("HOME", home.toString())
                .file("cfood.yml", CFOOD)
                .file(
                        "identifiables.yml",
                        "{Sample: [name], Site: [name], Probe: [Site], Setting: [is_referenced_by: [Sample]]}")
                .file("model.yml", """
                        count: {datatype: INTEGER}
                        mass: {datatype: DOUBLE, unit: g}
                        note: {datatype: TEXT}
                        tags: {datatype: LIST<TEXT>}
                        Site:
                        Probe:
                        Setting:
                        Sample: {recommended_properties: {count: , Site: }}
                        """);
        sample("a", "'count': 1");
    }

    /** Writes a sample's file. The members are JSON with single quotes. */
    void sample(String name, String members) {
        grazer.file("data/" + name + ".json", ("{'name': '" + name + "', " + members + "}").replace('\'', '"'));
    }

    Grazer.Result crawl(String... options) {
        return run(List.of("crawl", "."), options);
    }

    Grazer.Result run(List<String> command, String... options) {
        return grazer.run(Stream.concat(command.stream(), Stream.of(options)).toArray(String[]::new));
    }

    /** Crawls, and returns the id of the changes that are left pending. */
    String pending(String mode) {
        return crawl("-s", mode, "--format", "json").json().required("run_id").asText();
    }

    Grazer.Result export(String... options) {
        return run(List.of("export", "--format", "json"), options);
    }
}
