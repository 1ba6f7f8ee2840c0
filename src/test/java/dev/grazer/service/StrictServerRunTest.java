package dev.grazer.service;

import static dev.grazer.service.Running.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.Slow;
import dev.grazer.store.linkahead.FaultyProxy;
import dev.grazer.store.linkahead.StrictServer;
import dev.grazer.web.TestServer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Slow
class StrictServerRunTest {
    @Test
    void neitherARefusedFileNorANewOneNorATimeOutStallsOrDoublesAnything(@TempDir Path folder) {
        Grazer grazer = Grazer.in(folder)
                .file("pylinkahead.ini", "[Connection]\ntimeout = 3\n")
                .file("lab/model.yml", "Sample:\ncode: {datatype: TEXT}\n")
                .file("lab/identifiables.yml", "Sample: [code]")
                .file("lab/cfood.yml", """
                        data:
                          type: Directory
                          match: data
                          subtree:
                            raw:
                              type: SimpleFile
                              match: (?P<code>.*)\\.dat
                              records:
                                Raw: {role: File, parents: [], path: $raw}
                                Sample: {code: $code}
                        """)
                .file("lab/data/a.dat", "")
                .file("lab/data/odd.dat", "");
        Map<String, String> variables = Map.of(
                "GRAZER_USER", TestServer.USER,
                "GRAZER_PASSWORD", TestServer.PASSWORD,
                "GRAZER_SOURCE_LAB_REGISTER_FILES", "/mnt/data");

        try (TestServer server = TestServer.on(folder.resolve("server"));
                FaultyProxy proxy = new FaultyProxy(server)) {
            StrictServer strict = StrictServer.on(proxy)
                    .mount(folder.resolve("lab/data"), "/mnt/data")
                    .disliking("odd")
                    .lingeringOver(">slow<", Duration.ofSeconds(5));
            Supplier<List<String>> codes = () -> grazer.run("export", "--store", "server", "--format", "json")
                    .values("code");
            try (Running service =
                    Running.command(folder, variables, "run", "lab", "--port", "0", "--url", proxy.url())) {
                service.awaitLog("code = \"odd\"");
                assertThat(codes.get()).containsExactly("\"a\"");
                strict.disliking("nothing");
                grazer.file("lab/data/slow.dat", "");
                service.awaitLog("is looked for");
                grazer.file("lab/data/z.dat", "");
                eventually().until(() -> codes.get().contains("\"z\""));

                assertThat(codes.get()).containsExactlyInAnyOrder("\"a\"", "\"odd\"", "\"slow\"", "\"z\"");
                assertThat(grazer.run("export", "--store", "server").out()).contains("/data/z.dat");
            }
        }
    }
}
