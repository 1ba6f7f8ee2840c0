package dev.grazer.following;

import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A lab on disk, with a table of cores, notes on single cores, and a folder for each dive. */
final class LabFiles {
    static final String CFOOD = """
            data:
              type: Directory
              match: data
              subtree:
                table:
                  type: CSVTableConverter
                  match: .*\\.csv$
                  subtree:
                    row: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Core}}
                single:
                  type: JSONFile
                  match: core.*\\.json$
                  subtree:
                    top: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Core}}
                dive:
                  type: Directory
                  match: dive_(?P<number>\\w+)$
                  records:
                    Dive: {number: $number}
                  subtree:
                    protocol:
                      type: JSONFile
                      match: dive\\.json$
                      subtree:
                        top: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Dive}}
                    photo:
                      type: SimpleFile
                      match: .*\\.jpg$
                      records:
                        Photo: {role: File, parents: [], path: $photo}
                        Dive: {photos: +$Photo}
            """;
    static final String MODEL = """
            Core:
              recommended_properties:
                code: {datatype: TEXT}
                length: {datatype: DOUBLE, unit: cm}
                remark: {datatype: TEXT}
            shelf: {datatype: TEXT}
            Dive:
              recommended_properties:
                number: {datatype: TEXT}
                remark:
                Core:
                photos: {datatype: LIST<FILE>}
            """;

    final Path folder;

    LabFiles(Path folder) {
        this.folder = folder;
        Grazer.in(folder)
                .file("cfood.yml", CFOOD)
                .file("model.yml", MODEL)
                .file("identifiables.yml", "Core: [code]\nDive: [number]\n");
    }

    Path path(String name) {
        return folder.resolve("data").resolve(name).normalize();
    }

    LabFiles write(String name, String content) {
        Grazer.in(folder).file("data/" + name, content);
        return this;
    }

    LabFiles cores(String... rows) {
        return write("cores.csv", "code,length,remark\n" + String.join("\n", rows) + "\n");
    }

    LabFiles dive(String number, String remark, String core) {
        return write(
                "dive_" + number + "/dive.json",
                "{" + (remark.isEmpty() ? "" : "\"remark\": \"" + remark + "\", ") + "\"Core\": {\"code\": \"" + core
                        + "\"}}");
    }

    boolean has(String name) {
        return Files.exists(path(name), LinkOption.NOFOLLOW_LINKS);
    }

    void move(String from, String to) throws IOException {
        Files.move(path(from), path(to));
    }

    void swap(String one, String other) throws IOException {
        move(one, "between");
        move(other, one);
        move("between", other);
    }

    /** Moves a folder to the share beside the data folder, and leaves a link. */
    void moveToShare(String name) throws IOException {
        move(name, "../share");
        Files.createSymbolicLink(path(name), path("../share"));
    }

    void remove(String name) throws IOException {
        if (has(name)) {
            try (Stream<Path> all = Files.walk(path(name))) {
                for (Path entry : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(entry);
                }
            }
        }
    }
}
