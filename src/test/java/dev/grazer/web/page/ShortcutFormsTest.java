package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.web.TestServer;
import dev.grazer.web.page.Visitor.Page;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShortcutFormsTest extends ShownLab {
    @Test
    void globalOnesComeFirstForEverybodyAndFollowTheFile() {
        Visitor visitor = newVisitor();
        assertThat(visitor.get("/").text()).contains("There are no shortcuts.");
        visitor.create("Mine", "FIND Core");
        setGlobalShortcuts("""
                [{"description": "Sites", "query": "FIND Site"}, {"description": "Broken", "query": "FIND {x}"}]""");
        List<String> keys = visitor.get("/").shortcutKeys();

        assertThat(visitor.get("/").text())
                .contains("Sites Run Broken Run {x} is in the query, but not in the description. Mine private Run");
        assertThat(new Visitor(server.url()).get("/").text())
                .contains("Sites Run")
                .doesNotContain("Mine", "Create");
        assertThat(visitor.get("/shortcuts/run", "shortcut", keys.get(0)).location())
                .isEqualTo("/?query=FIND+Site");
        assertThat(visitor.get("/shortcuts/run", "shortcut", keys.get(1), "field.x", "Site")
                        .status())
                .isEqualTo(400);

        setGlobalShortcuts("[{");
        assertThat(visitor.query("COUNT Site").text())
                .contains("The global shortcuts could not be loaded.", "Mine", "Count: 1");
        assertThat(server.warnings()).anyMatch(warning -> warning.contains("shortcuts.json:1:"));
    }

    @Test
    void queryWithAMistakeIsNotSaved() {
        Visitor visitor = newVisitor();

        assertThat(visitor.submit("/shortcuts/save", "description", "Over {m}", "query", "FIND Core WITH depth > > {m}")
                        .text())
                .contains("The query cannot be read: expected a value", "depth > > {m}");
        assertThat(visitor.get("/").shortcutKeys()).isEmpty();
    }

    @Test
    void fieldsKeepTheirValuesAfterARun() {
        Visitor visitor = newVisitor();
        String id = visitor.create("Noted {note}", "FIND Core WITH note = {note}");

        Page results = visitor.get(visitor.get("/shortcuts/run", "shortcut", id, "field.note", "a & <b>")
                .location());

        assertThat(results.all("name=\"field.note\" value=\"([^\"]*)\"")).containsExactly("a & <b>");
    }

    @Test
    void fieldsAreToldApartByLetterCase() {
        Visitor visitor = newVisitor();
        String id = visitor.create("From {d} to {D}", "COUNT Core WITH depth >= {d} AND depth <= {D}");

        Page run = visitor.get("/shortcuts/run", "shortcut", id, "field.d", "11", "field.D", "20");

        assertThat(visitor.get(run.location()).text()).contains("depth >= 11 AND depth <= 20", "Count: 10");
    }

    @Test
    void serverRefusesWhatTheBrowserWouldNotSend() {
        Visitor visitor = newVisitor();

        assertThat(visitor.submit("/shortcuts/save", "description", " ", "query", "FIND Core")
                        .text())
                .contains("The description is empty.", "FIND Core");
        assertThat(visitor.submit("/shortcuts/save", "description", "Long", "query", "x".repeat(20_000))
                        .text())
                .contains("More than 10000 characters");
        assertThat(visitor.submit("/shortcuts/save", "description", "x".repeat(1 << 20))
                        .status())
                .isEqualTo(413);
        assertThat(visitor.submit("/shortcuts/save", "description", "Bell\7", "query", "FIND Core")
                        .text())
                .contains("U+0007");
        assertThat(visitor.get("/").shortcutKeys()).isEmpty();
    }

    @Test
    void recordThatIsNoShortcutCannotBeEditedOrDeletedAndSparesTheRest() {
        Visitor visitor = newVisitor();
        String own = visitor.create("Mine", "FIND Core");
        String core = visitor.query("FIND C2").all("/record\\?id&#x3D;(\\d+)").get(0);

        assertThat(visitor.submit("/shortcuts/save", "id", core, "description", "a", "query", "b")
                        .text())
                .contains("You have no such shortcut.");
        assertThat(visitor.submit("/shortcuts/delete", "id", own, "id", core).text())
                .contains("You have no such shortcut.");
        assertThat(visitor.get("/").shortcutKeys()).containsExactly(own);
        assertThat(visitor.query("FIND C2").text()).contains("C2 Core Summit 2 m fine");
    }

    @Test
    void newStoreHasEveryPageAndGetsTheModelWithTheFirstShortcut(@TempDir Path folder) {
        try (TestServer empty = TestServer.on(folder)) {
            Visitor visitor = Visitor.loggedIn(empty.url(), TestServer.USER);
            assertThat(visitor.get("/").text()).contains("Nothing yet.");
            assertThat(visitor.get("/model").text()).contains("no record types yet");
            assertThat(visitor.get("/status").text()).contains("no records yet");

            visitor.create("All", "FIND Core");
            visitor.create("Again", "FIND Core");

            assertThat(visitor.get("/").text()).contains("All private", "Again private");
            assertThat(Grazer.in(Path.of(""))
                            .run("model", "diff", "config/query_template_datamodel.yml", "--store", folder.toString())
                            .out())
                    .doesNotContain("UserTemplate", "templateDescription");
        }
    }
}
