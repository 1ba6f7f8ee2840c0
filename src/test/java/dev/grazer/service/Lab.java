package dev.grazer.service;

import dev.grazer.Grazer;
import java.nio.file.Path;
import java.util.List;

/** A folder with a small cfood, whose units are projects and the experiments in them. */
record Lab(Path folder) {
    static final String CFOOD = """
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
                    experiment:
                      type: Directory
                      match: \\.?run(?P<run>\\d+)
                      records:
                        Experiment: {Project: $Project, run: $run}
                      subtree:
                        frame:
                          type: SimpleFile
                          match: .*\\.dat$
                          records:
                            Frame: {role: File, path: $frame, file: $frame}
                            Experiment: {frames: +$Frame}
                        meta:
                          type: JSONFile
                          match: .*\\.json
                          subtree:
                            top:
                              type: DictElement
                              subtree:
                                method:
                                  type: TextElement
                                  match_name: method
                                  match_value: (?P<v>.*)
                                  records:
                                    Experiment: {method: $v}
            """;
    static final String MODEL = """
            Project:
            Frame:
            Experiment:
              recommended_properties:
                Project:
                run: {datatype: INTEGER}
                method: {datatype: TEXT}
                frames: {datatype: LIST<FILE>}
            """;

    /** Makes {@code lab/} in the working directory, with one experiment. */
    static Lab in(Path workingDirectory) {
        return new Lab(workingDirectory)
                .write("lab/cfood.yml", CFOOD)
                .write("lab/model.yml", MODEL)
                .write("lab/identifiables.yml", "Project: [name]\nExperiment: [Project, run]\n")
                .experiment("p/run1", "xrd");
    }

    Lab write(String path, String content) {
        Grazer.in(folder).file(path, content);
        return this;
    }

    Lab experiment(String path, String method) {
        return write("lab/data/" + path + "/meta.json", "{\"method\": \"" + method + "\"}");
    }

    Path data(String path) {
        return folder.resolve("lab/data").resolve(path);
    }

    /** The method of each stored experiment. */
    List<String> methods() {
        return values(".grazer", "method");
    }

    List<String> values(String store, String property) {
        return Grazer.in(folder).run("export", "--store", store, "--format", "json").values(property).stream()
                .map(json -> json.replace("\"", ""))
                .sorted()
                .toList();
    }
}
