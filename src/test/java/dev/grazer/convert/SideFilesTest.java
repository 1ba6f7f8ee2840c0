package dev.grazer.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SideFilesTest {
    @Test
    void convertersThatReadPassOverThemButSimpleFileSeesThem(@TempDir Path folder) {
        Grazer.Result result = Grazer.in(folder)
                .file("cfood.yml", """
                        root: {type: Directory, match: data, subtree: {
                          json: {type: JSONFile, match: '(?P<n>.*)', records: {R: {read: $n}}},
                          crate: {type: ELNFile, match: '.*eln'},
                          file: {type: SimpleFile, match: '(?P<n>.*)', records: {R: {seen: $n}}}}}""")
                .file("data/._a.eln", "\0\5\26\7\0\2")
                .file("data/._data.json", "{}")
                .file("data/.DS_Store", "\0\0\0\1Bud1")
                .file("data/.~lock.t.ods#", ",someone,")
                .file("data/~$t.xlsx", "\4user")
                .scan();

        assertThat(result.values("read")).containsExactly("\"._data.json\"");
        assertThat(result.values("seen")).hasSize(5);
    }
}
