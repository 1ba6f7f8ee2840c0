package dev.grazer.sync;

import dev.grazer.Grazer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A lab whose files change at random. Its cfood has all that ties units together: a list on an outer record, an outer
 * identity that a later file sets, back references, a filter, records that many units share, and references by name.
 */
final class ChangingLab {
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                staff:
                  type: JSONFile
                  match: staff.*
                  subtree:
                    person: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Person}}
                project:
                  type: Directory
                  match: (?P<code>p\\d)
                  records:
                    Project: {code: $code}
                    Rack:
                  subtree:
                    renamed:
                      type: SimpleFile
                      match: z-code-(?P<other>.*)
                      records:
                        Project: {code: $other}
                    note:
                      type: SimpleFile
                      match: (?P<text>note.*)
                      records:
                        Project: {notes: +$text}
                    holder:
                      type: Directory
                      match: holder(?P<n>\\d)
                      records:
                        Holder: {number: $n, Project: $Project, Rack: $Rack}
                    versions:
                      type: Directory
                      match: versions
                      filter: {expr: 'v(?P<n>\\d)', group: n, rule: only_max}
                      subtree:
                        version:
                          type: SimpleFile
                          match: v(?P<n>\\d)
                          records:
                            Report: {Project: $Project, number: $n}
                    run:
                      type: Directory
                      match: run(?P<n>\\d)
                      records:
                        Run: {Project: $Project, number: $n}
                      subtree:
                        frame:
                          type: SimpleFile
                          match: frame
                          records:
                            Frame: {role: File, path: $frame}
                            Run: {frames: +$Frame}
                        meta:
                          type: JSONFile
                          match: meta
                          subtree:
                            top: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Run}}
            """;
    private static final String MODEL = """
            Person: {recommended_properties: {room: {datatype: TEXT}, code: {datatype: TEXT}}}
            Project: {recommended_properties: {notes: {datatype: LIST<TEXT>}}}
            Rack:
            Holder: {recommended_properties: {number: {datatype: INTEGER}}}
            Report:
            Settings:
            Batch: {recommended_properties: {tags: {datatype: LIST<TEXT>}}}
            Run: {recommended_properties: {frames: {datatype: LIST<FILE>}, checker: {datatype: Person}}}
            """;
    private static final String IDENTIFIABLES = """
            Person: [code]
            Project: [code]
            Rack: [is_referenced_by: [Holder]]
            Holder: [Project, number]
            Report: [Project]
            Settings: [is_referenced_by: [Run]]
            Batch: [tags]
            Run: [Project, number]
            """;

    private final Path folder;
    private final Random random;
    private final Grazer files;

    ChangingLab(Path folder, long seed) {
        this.folder = folder;
        this.random = new Random(seed);
        files = Grazer.in(folder).file("cfood.yml", CFOOD).file("model.yml", MODEL);
        files.file("identifiables.yml", IDENTIFIABLES);
        for (int project = 0; project < 3; project++) {
            files.file("data/p" + project + "/holder0/x", "");
            for (int run = 0; run < 3; run++) {
                files.file("data/p" + project + "/run" + run + "/meta", "{\"Person\": {\"code\": \"a\"}}");
            }
        }
    }

    /** Adds, edits or removes something, and returns its path. */
    Path change() {
        String project = "data/p" + random.nextInt(3);
        String run = project + "/run" + random.nextInt(4);
        return switch (random.nextInt(14)) {
            case 0 -> write(run + "/frame" + random.nextInt(3), "");
            case 1 -> write(project + "/note" + random.nextInt(3), "");
            case 2 -> write(project + "/z-code-" + oneOf("x", "y", "p1"), "");
            case 3 -> remove(project + "/z-code-" + oneOf("x", "y", "p1"));
            case 4 -> write(project + "/holder" + random.nextInt(3) + "/x", "");
            case 5 -> write(project + "/versions/v" + random.nextInt(5), "");
            case 6 -> write("data/staff" + random.nextInt(2), person());
            case 7 -> remove(oneOf(run, run + "/meta", run + "/frame0", project + "/holder1", "data/staff0"));
            case 8 -> write(run + "/meta", oneOf("{", "{\"number\": \"many\"}", "{}"));
            default ->
                write(
                        run + "/meta",
                        "{"
                                + oneOf(
                                        "\"Person\": " + person(),
                                        "\"Person\": " + person(),
                                        "\"checker\": \"" + oneOf("Ann", "Bo") + "\"",
                                        "\"Settings\": {\"room\": \"" + oneOf("1", "2") + "\"}",
                                        "\"Batch\": {\"tags\": "
                                                + oneOf("[\"a\"]", "[\"a\", \"b\"]", "[\"b\", \"a\"]", "[\"a\", \"c\"]")
                                                + "}")
                                + "}");
        };
    }

    private String person() {
        return "{\"code\": \"" + oneOf("a", "b") + "\""
                + oneOf("", "", ", \"room\": \"1\"", ", \"room\": \"2\"", ", \"room\": null")
                + oneOf("", "", ", \"name\": \"Ann\"", ", \"name\": \"Bo\"") + "}";
    }

    private String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private Path write(String path, String content) {
        files.file(path, content);
        return folder.resolve(path);
    }

    private Path remove(String path) {
        Path top = folder.resolve(path);
        if (Files.exists(top)) {
            try (Stream<Path> all = Files.walk(top)) {
                for (Path entry : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(entry);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return top;
    }
}
