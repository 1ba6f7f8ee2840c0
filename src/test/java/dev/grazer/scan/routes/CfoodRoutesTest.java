package dev.grazer.scan.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.Grazer;
import dev.grazer.scan.BackReferences;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.tree.ConverterTree;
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

class CfoodRoutesTest extends CamelTestSupport {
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
    void eachSubtreeIsARouteUntilAnEditRemovesIt() {
        CfoodRoutes routes = new CfoodRoutes(context, "lab");
        routes.serve(tree);
        assertThat(context.getRoutes())
                .extracting(Route::getId)
                .containsExactlyInAnyOrder("lab.cfood", "lab.cfood.root", "lab.cfood.root.the-run");
        Route kept = context.getRoute("lab.cfood.root");

        Grazer.in(folder).file("cfood.yml", CFOOD.substring(0, CFOOD.lastIndexOf("      subtree:")));
        routes.serve(ConverterTree.load(UserFile.of(folder.resolve("cfood.yml")), folder, Warnings.IGNORE));

        assertThat(context.getRoutes()).hasSize(2).contains(kept);
    }

    @Test
    void aStoppedSubtreeFailsTheWholeScan() throws Exception {
        Scanner scanner = scanner("lab");
        context.getRouteController().stopRoute("lab.cfood.root.the-run");
        ScanRequest keepGoing = new ScanRequest(request().folders(), List.of(), true);

        assertThatThrownBy(() -> Recording.of(scanner, keepGoing))
                .hasMessageContaining("the route lab.cfood.root.the-run is stopped");

        context.getRouteController().startRoute("lab.cfood.root.the-run");
        assertThat(Recording.of(scanner, keepGoing).records).hasSize(2);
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

        assertThat(Recording.of(scanner("lab"), request()).records).hasSize(2);

        assertThat(passed).containsExactly("top", "root", "root/the run", "root/the run");
    }

    @Test
    void aFaultLeavesTheRoutesUnwrappedAndTheyServeTheNextScan() {
        Scanner scanner = scanner("lab");
        Grazer.in(folder).file("data/run2/a.json", "{");
        assertThatThrownBy(() -> Recording.of(scanner, request()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("run2/a.json:1:2", "cut off", "root/the run/settings");

        Grazer.in(folder).file("data/run2/a.json", "{}");
        assertThat(Recording.of(scanner, request()).records).hasSize(2);
    }

    @Test
    void twoCfoodsShareAContext() {
        assertThat(Recording.of(scanner("one"), request()).records)
                .hasSize(2)
                .isEqualTo(Recording.of(scanner("two"), request()).records);
    }

    private Scanner scanner(String source) {
        return new Scanner(new CfoodRoutes(context, source), tree, BackReferences.NONE);
    }

    private ScanRequest request() {
        return ScanRequest.of(UserFile.of(folder.resolve("data")));
    }
}
