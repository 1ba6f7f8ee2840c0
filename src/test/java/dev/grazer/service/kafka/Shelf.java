package dev.grazer.service.kafka;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;

/** A folder {@code lab/} with projects that have a file of their own, and runs in them that refer to both. */
record Shelf(Path folder) {
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                project:
                  type: Directory
                  match: (?P<title>.*)
                  records:
                    Project: {name: $title}
                  subtree:
                    about:
                      type: JSONFile
                      match: about.json
                      subtree:
                        top:
                          type: DictElement
                          subtree:
                            aim:
                              type: TextElement
                              match_value: (?P<v>.*)
                              records:
                                Project: {aim: $v}
                    run:
                      type: Directory
                      match: run(?P<number>\\d+)
                      records:
                        Run: {Project: $Project, number: $number}
                      subtree:
                        frame:
                          type: SimpleFile
                          match: .*\\.dat$
                          records:
                            Frame: {role: File, path: $frame, file: $frame}
                            Run: {frames: +$Frame}
                        meta:
                          type: JSONFile
                          match: meta.json
                          subtree:
                            top:
                              type: DictElement
                              subtree:
                                method:
                                  type: TextElement
                                  match_value: (?P<v>.*)
                                  records:
                                    Run: {method: $v}
            """;
    private static final String MODEL = """
            Project:
              recommended_properties:
                aim: {datatype: TEXT}
            Frame:
            Run:
              recommended_properties:
                Project:
                number: {datatype: INTEGER}
                method: {datatype: TEXT}
                frames: {datatype: LIST<FILE>}
            """;

    static Shelf in(Path folder) {
        Grazer.in(folder)
                .file("lab/cfood.yml", CFOOD)
                .file("lab/model.yml", MODEL)
                .file("lab/identifiables.yml", "Project: [name]\nRun: [Project, number]\n");
        return new Shelf(folder).aim("p", "first").aim("q", "second");
    }

    Shelf aim(String project, String aim) {
        return write(project + "/about.json", "{\"aim\": \"" + aim + "\"}");
    }

    Shelf method(String run, String method) {
        return write(run + "/meta.json", "{\"method\": \"" + method + "\"}");
    }

    Shelf write(String path, String content) {
        Grazer.in(folder).file("lab/data/" + path, content);
        return this;
    }

    Path data(String path) {
        return folder.resolve("lab/data").resolve(path);
    }

    /** What a plain crawl of all of the folder, as it is now, makes of that store. */
    List<String> cleanCrawl(String store) {
        Grazer.in(folder).run("crawl", "lab", "--keep-going", "--full", "--store", store);
        return stored(store);
    }

    /** The records without their ids: each reference is replaced by what it leads to. */
    List<String> stored(String store) {
        Map<String, JsonNode> records = new HashMap<>();
        Grazer.in(folder)
                .run("export", "--store", store, "--format", "json")
                .json()
                .path("records")
                .forEach(record -> records.put(record.path("key").asText(), record));
        return records.values().stream()
                .map(record -> describe(record, records))
                .sorted()
                .toList();
    }

    private static String describe(JsonNode record, Map<String, JsonNode> records) {
        List<String> properties = StreamSupport.stream(record.path("properties").spliterator(), false)
                .map(property -> property.path("name").asText() + "=" + value(property.path("value"), records))
                .sorted()
                .toList();
        return "%s %s %s %s".formatted(record.path("parents"), record.path("name"), record.path("path"), properties);
    }

    private static String value(JsonNode value, Map<String, JsonNode> records) {
        if (value.isArray()) {
            return StreamSupport.stream(value.spliterator(), false)
                    .map(item -> value(item, records))
                    .toList()
                    .toString();
        }
        return value.has("ref") ? describe(records.get(value.path("ref").asText()), records) : value.toString();
    }
}
