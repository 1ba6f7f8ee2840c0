package dev.grazer.scan.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.scan.BackReferences;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndependenceTest {
    private static final BackReferences PLATES = new BackReferences() {
        @Override
        public boolean mayIdentify(Set<String> parents) {
            return parents.contains("Plate");
        }

        @Override
        public boolean identifyAnything() {
            return true;
        }
    };

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            refers to an outer record | records: {A: } | records: {B: {a: $A}} | true
            names an outer record and sets nothing | records: {A: } | records: {A: } | true
            sets a property of an outer record | records: {A: } | records: {A: {x: 1}} | false
            replaces its parents | records: {A: } | records: {A: {parents: [C]}} | false
            does so further down | records: {A: } | subtree: {deep: {type: SimpleFile, match: x, records: {A: {x: 1}}}} | false
            fills it from a mapping | records: {A: } | subtree: {d: {type: PropertiesFromDictElement, record_from_dict: {variable_name: A}}} | false
            is chosen by a filter | filter: {expr: "(?P<n>.)", group: n, rule: only_max} | records: {B: } | false
            identifies an outer record by referring to it | records: {Plate: } | records: {B: {p: $Plate}} | false
            does so in a list | records: {A: {parents: [Plate]}} | records: {B: {p: [$A]}} | false
            does so through a copy | records: {Plate: } | transform: {t: {in: $Plate, out: $p, functions: []}}, records: {B: {p: $p}} | false
            refers to a record of unknown parents | records: {A: {parents: [$root]}} | records: {B: {a: $A}} | false
            does not refer to the record that referrers identify | records: {Plate: } | records: {B: {x: 1}} | true
            """)
    void aSubtreeIsIndependentUnlessItAffectsWhatIsAboveIt(String what, String outer, String inner, boolean expected) {
        Grazer.in(folder)
                .file(
                        "cfood.yml",
                        "root: {type: Directory, match: x, %s, subtree: {inner: {type: Directory, match: x, %s}}}"
                                .formatted(outer, inner));
        List<ScanNode> nodes = ConverterTree.load(UserFile.of(folder.resolve("cfood.yml")), folder, Warnings.IGNORE)
                .nodes();

        assertThat(new Independence(nodes, PLATES)
                        .startsUnits(nodes.get(0).subtree().get(0)))
                .as(what)
                .isEqualTo(expected);
    }
}
