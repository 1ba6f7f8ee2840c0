package dev.grazer.scan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeaderPluginTest {
    private static final String SOURCE = """
            import dev.grazer.convert.header.*;
            import dev.grazer.text.value.*;

            public class Spectrum implements HeaderFormat {
                public String name() { return "SPEC"; }
                public boolean recognises(byte[] start) { return HeaderValues.hasAt(start, 0, "SPEC"); }
                public MappingValue read(HeaderInput input) throws java.io.IOException {
                    input.skip(4);
                    return MappingValue.of(java.util.Map.of("channels", Value.of(input.unsigned(2))));
                }
            }
            """;

    @Test
    void jarAddsAFormatToInstrumentFile(@TempDir Path folder) throws IOException {
        Grazer grazer = Grazer.in(folder).file("source/Spectrum.java", SOURCE).file("data/a.spc", "SPEC\1\0");
        PluginJar jar = PluginJar.compile(folder.resolve("source"), Files.createDirectory(folder.resolve("classes")))
                .with("META-INF/services/dev.grazer.convert.header.HeaderFormat", "Spectrum");
        grazer.file("plugins/spectrum.jar", jar.bytes()).file("cfood.yml", """
                root: {type: Directory, match: data, subtree: {file: {type: InstrumentFile, match: a, subtree: {
                  header: {type: PropertiesFromDictElement, record_from_dict: {variable_name: Spectrum}}}}}}
                """);

        assertThat(grazer.scan().values("channels")).containsExactly("256");
        assertThat(grazer.run("inspect", "data/a.spc", "--plugin", "plugins", "--format", "json")
                        .json())
                .hasToString("{\"format\":\"SPEC\",\"channels\":256}");
        assertThat(grazer.file("data/a.spc", "SPEC\1").scan().fault())
                .contains("data/a.spc", "the plug-in Spectrum", "cut off");
    }
}
