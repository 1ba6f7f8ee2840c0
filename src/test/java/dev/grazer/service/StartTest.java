package dev.grazer.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            grazer.setle = 1s              | unknown setting "grazer.setle"; did you mean "grazer.settle"?
            grazer.source.a.foldr = lab    | unknown setting "grazer.source.a.foldr"; did you mean "grazer.source.a.folder"?
            grazer.settle = 2              | grazer.settle must be a time above zero
            grazer.events = maybe          | grazer.events must be true or false, not "maybe"
            grazer.source.a.data = lab     | grazer.source.a.cfood is missing
            grazer.source.lab.folder = lab | grazer.source.lab.folder is for a source that the command line names too
            grazer.manifests = inbox       | grazer.manifests needs manifests.camel.yaml
            grazer.jms.url = localhost     | grazer.jms.url must be a broker's address
            grazer.routes = C:\\users      | has a \\u without four digits
            """)
    void badSettingIsOneLine(String line, String message) {
        Lab.in(folder).write("config/application.properties", line);

        assertThat(run().fault()).startsWith("error: config/application.properties: " + message);
    }

    @Test
    void badVariableIsNamed() {
        Lab.in(folder).write("config/application.properties", "grazer.settle = 1s");

        assertThat(Grazer.in(folder)
                        .withVariable("GRAZER_SETTLE", "soon")
                        .run("run", "lab")
                        .fault())
                .startsWith("error: GRAZER_SETTLE must be a time");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '- from: {uri: "direct:a", steps: [}'                          | :1:35:
            '- from: {uri: "direct:a", steps: [tu: "direct:b"]}'           | tu
            '- from: {uri: "nowhere:a", steps: [to: "direct:b"]}'          | nowhere
            '- from: {uri: "direct:a", steps: [to: "direct:{{absent}}"]}'  | absent
            '- from: {uri: "direct:a", steps: [to: "grazer:crawl?source=x"]}' | unknown source "x"
            """)
    void badRouteIsOneLine(String route, String culprit) {
        Lab.in(folder).write("routes/own.camel.yaml", route);

        assertThat(run().fault()).startsWith("error: routes/own.camel.yaml").contains(culprit);
    }

    @Test
    void brokenModelEndsTheStart() {
        Lab.in(folder).write("lab/model.yml", "run: [");

        assertThat(run().fault()).startsWith("error: lab/model.yml:1:");
    }

    @Test
    void storeInTheDataFolderIsRefused() {
        Lab lab = Lab.in(folder);

        assertThat(Grazer.in(folder).run("run", "lab", "--store", "lab/data/s").fault())
                .startsWith("error: lab/data/s: lies in the data folder lab/data");
        assertThat(lab.data("s")).doesNotExist();
    }

    @Test
    void shippedSettingsAndRoutesStartNothing() throws Exception {
        Path config = Path.of("config/application.properties").toAbsolutePath();
        Map<String, String> routes =
                Map.of("GRAZER_ROUTES", Path.of("routes").toAbsolutePath().toString());

        try (Running service = Running.command(folder, routes, "run", "--port", "0", "--config", config.toString())) {
            assertThat(service.log()).contains("warning: there is no source to crawl");
            assertThat(ManagementFactory.getPlatformMBeanServer()
                            .queryNames(new ObjectName("org.apache.camel:type=routes,*"), null))
                    .extracting(name -> ObjectName.unquote(name.getKeyProperty("name")))
                    .contains("http-request")
                    .doesNotContain("manifests", "notices", "jms-requests", "kafka-requests");
        }
    }

    @Test
    void shippedSettingsShowEveryDefault() throws IOException {
        assertThat(Files.readAllLines(Path.of("config/application.properties")))
                .containsAll(Stream.of(Setting.values())
                        .map(setting -> ("#" + setting.key() + " = " + setting.standard()).strip())
                        .toList());
    }

    private Grazer.Result run() {
        return Grazer.in(folder).run("run", "lab", "--port", "0");
    }
}
