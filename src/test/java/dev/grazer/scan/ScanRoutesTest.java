package dev.grazer.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.Grazer;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.camel.Exchange;
import org.apache.camel.Route;
import org.apache.camel.support.RoutePolicySupport;
import org.apache.camel.test.junit5.CamelTestSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScanRoutesTest extends CamelTestSupport {
    private static final String CFOOD = """
            root:
              type: Directory
              match: data
              subtree:
                "the run":
                  type: Directory
                  match: run(?P<n>.*)
                  records:
                    Run: {number: $n}
                  subtree:
                    settings:
                      type: JSONFile
                      match: .*json
                      records:
                        Run: {configured: true}
            """;

    @TempDir
    Path folder;

    private ConverterTree tree;

    @BeforeEach
    void writeLab() {
        Grazer.in(folder)
                .file("cfood.yml", CFOOD)
                .file("data/run1/a.json", "{}")
                .file("data/run2/a.json", "{}");
        tree = ConverterTree.load(UserFile.of(folder.resolve("cfood.yml")), folder, Warnings.IGNORE);
    }

    @Test
    void eachSubtreeIsARouteUntilTheScannerIsClosed() {
        Scanner scanner = new Scanner(context, tree, BackReferences.NONE);
        assertThat(context.getRoutes())
                .extracting(Route::getDescription)
                .containsExactlyInAnyOrder("top", "root", "root/the run");

        scanner.close();
        assertThat(context.getRoutes()).isEmpty();
    }

    @Test
    void theChildrenOfEachMatchPassThroughTheSubtreesRoute() {
        List<String> passed = new CopyOnWriteArrayList<>();
        context.addRoutePolicyFactory((unused, id, definition) -> new RoutePolicySupport() {
            @Override
            public void onExchangeBegin(Route route, Exchange exchange) {
                passed.add(route.getDescription());
            }
        });

        try (Scanner scanner = new Scanner(context, tree, BackReferences.NONE)) {
            assertThat(Recording.of(scanner, request()).records).hasSize(2);
        }

        assertThat(passed).containsExactly("top", "root", "root/the run", "root/the run");
    }

    @Test
    void aFaultLeavesTheRoutesUnwrappedAndTheyServeTheNextScan() {
        try (Scanner scanner = new Scanner(context, tree, BackReferences.NONE)) {
            Grazer.in(folder).file("data/run2/a.json", "{");
            assertThatThrownBy(() -> Recording.of(scanner, request()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("run2/a.json:1:2", "cut off", "root/the run/settings");

            Grazer.in(folder).file("data/run2/a.json", "{}");
            assertThat(Recording.of(scanner, request()).records).hasSize(2);
        }
    }

    @Test
    void twoCfoodsShareAContext() {
        try (Scanner first = new Scanner(context, tree, BackReferences.NONE);
                Scanner second = new Scanner(context, tree, BackReferences.NONE)) {
            assertThat(Recording.of(first, request()).records)
                    .hasSize(2)
                    .isEqualTo(Recording.of(second, request()).records);
        }
    }

    private ScanRequest request() {
        return ScanRequest.of(UserFile.of(folder.resolve("data")));
    }
}
