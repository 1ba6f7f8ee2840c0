package dev.grazer.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import dev.grazer.web.Client.Answer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UpdateAndDeleteTest extends ServedLab {
    @Test
    void updateReplacesTheEntityAndKeepsItsVersions() {
        String id = client.insert(sample("name='V'", "<Property name='mass'>1</Property>"))
                .id();
        String first = client.retrieve(id).one("Record/Version/@id");

        Answer second = client.update(sample("id='" + id + "'", "<Property name='note'>new</Property>"));
        Answer old = client.retrieve(id + "@" + first);

        assertThat(second.all("Record/@name | Record/Property")).containsExactly("new");
        assertThat(second.one("Record/Version[@head='true'][@username='tester']/Predecessor/@id"))
                .isEqualTo(first)
                .matches("[0-9a-f]{40}");
        assertThat(old.all("Record/@name | Record/Property")).containsExactly("V", "1.0");
        assertThat(old.one("Record/Version[not(@head)]/Successor/@id")).isEqualTo(second.one("Record/Version/@id"));
        assertThat(client.retrieve(id + "@HEAD~1", id + "@HEAD").all("Record/Property"))
                .containsExactly("1.0", "new");
        assertThat(client.retrieve(id + "@HEAD~2").one("Entity[Error/@code=101]/@id"))
                .isEqualTo(id + "@HEAD~2");
    }

    @Test
    void sendingAnAnswerBackChangesNothingNotEvenOrigins(@TempDir Path folder) {
        Grazer grazer = Grazer.in(folder);
        grazer.run("crawl", Path.of("examples/lab").toAbsolutePath().toString(), "--format", "json")
                .json();
        String before = grazer.run("export", "--origins").out();

        try (TestServer lab = TestServer.on(folder.resolve(".grazer"))) {
            Client editor = Client.loggedIn(lab);
            Answer all = editor.query("FIND ENTITY");
            Answer updated = editor.send("PUT", "Entity?force-missing-obligatory=ignore", all.text());

            assertThat(updated.ids()).hasSizeGreaterThan(20).isEqualTo(all.ids());
            assertThat(updated.all("*/Version/@id")).isEqualTo(all.all("*/Version/@id"));
        }
        assertThat(grazer.run("export", "--origins").out()).contains(" by ").isEqualTo(before);
    }

    @Test
    void referenceToAVersionStaysWithThatVersion() {
        String target = insertSample("");
        String pinned = target + "@" + client.retrieve(target).one("Record/Version/@id");

        String id = insertSample("<Property name='Sample'>" + target + "@HEAD</Property>");
        client.update(sample("name='later' id='" + target + "'", "")).ids();

        assertThat(client.retrieve(id).one("Record/Property")).isEqualTo(pinned);
        assertThat(client.query("FIND RECORD WHICH REFERENCES " + target).ids()).containsExactly(id);
        client.update(sample("id='" + id + "'", "<Property name='Sample'>" + target + "</Property>"))
                .ids();
        assertThat(client.retrieve(id).one("Record/Property")).isEqualTo(target);
    }

    @Test
    void crawlSeesAReferenceToAVersionAsAnIdAndLeavesItPinned() {
        String target = insertSample("");
        String id = insertSample("<Property name='link'>" + target + "@HEAD</Property>");

        try (Store store = SqliteStore.openToWrite(UserFile.of(storeFolder), Warnings.IGNORE)) {
            Entity crawled = store.retrieve(List.of(Long.valueOf(id))).get(0);
            assertThat(crawled.properties().get(0).value()).isEqualTo(Value.of(Long.parseLong(target)));
            store.update(List.of(crawled.setName("crawled")));
        }

        assertThat(client.retrieve(id).one("Record[@name='crawled']/Property")).startsWith(target + "@");
        assertThat(Grazer.in(storeFolder)
                        .run("export", "--store", ".", "--format", "json")
                        .values("link"))
                .contains("{\"ref\":" + target + "}");
    }

    @Test
    void oldVersionOutlivesWhatItPointedTo() {
        client.insert(
                        "<RecordType name='Fad'/><Property name='whim' datatype='INTEGER'/><Property name='mood' datatype='TEXT'/>")
                .ids();
        String id = insertSample(
                "<Parent name='Fad'/><Property name='whim'>7</Property><Property name='mood'>calm</Property>"
                        + "<Property name='link' datatype='Fad'/>");
        client.update(sample("id='" + id + "'", "")).ids();
        client.delete("Fad", "whim").ids();
        client.update("<Property id='" + client.retrieve("mood").id() + "' name='mood' datatype='Site'/>")
                .ids();

        Answer old = client.retrieve(id + "@HEAD~1");

        assertThat(old.all("Record/Parent/@id")).hasSize(2);
        assertThat(old.all("Record/Property")).containsExactly("7", "calm", "");
        assertThat(old.all("Record/Property/@datatype")).containsExactly("TEXT", "TEXT", "REFERENCE");
    }

    @Test
    void updateIsRefusedAsAWhole() {
        String id = insertSample("");
        String good = sample("name='renamed' id='" + id + "'", "");

        assertThat(client.update(good + sample("id='2000000000'", "")).refusals())
                .containsExactly("Entity does not exist.");
        assertThat(client.update(good + sample("", "")).refusals()).containsExactly("Entity does not exist.");
        assertThat(client.update(good + "<Property id='20' name='title' datatype='TEXT'/>")
                        .refusals())
                .containsExactly("A built-in entity cannot be changed or deleted.");
        assertThat(client.update("<RecordType name='T' id='" + id + "'/>").refusals())
                .containsExactly("Entity is a Record, and a role cannot change.");
        assertThat(client.retrieve(id).all("Record/@name")).isEmpty();
    }

    @Test
    void datatypeChangesOnlyIfTheStoredValuesFit() {
        String property =
                client.insert("<Property name='batch' datatype='TEXT'/>").id();
        String id = insertSample("<Property name='batch'>07</Property>");
        String change = "<Property id='" + property + "' name='batch' datatype='%s'/>";

        assertThat(client.update(change.formatted("BOOLEAN")).refusals())
                .singleElement()
                .asString()
                .contains("\"07\"");
        assertThat(client.retrieve("batch").one("Property/@datatype")).isEqualTo("TEXT");
        client.update(change.formatted("INTEGER"), "uniquename=true").ids();
        assertThat(client.retrieve(id).one("Record/Property")).isEqualTo("7");
    }

    @Test
    void aclIsKeptUntilAnotherIsSent() {
        String id = insertSample("""
                <EntityACL><Grant priority="true" role="chemists"><Permission name="RETRIEVE:*"/><Permission name="EDIT"/></Grant>
                <Deny priority="false" username="eve" realm="PAM"/></EntityACL>""");

        client.update(sample("name='with ACL' id='" + id + "'", "")).ids();
        Answer kept = client.get("Entity/" + id + "?ACL=");
        client.update(sample("id='" + id + "'", "<EntityACL/>")).ids();

        assertThat(kept.all("//Grant[@priority='true'][@role='chemists']/Permission/@name"))
                .containsExactly("RETRIEVE:*", "EDIT");
        assertThat(kept.one("//Deny[@priority='false'][@realm='PAM'][not(*)]/@username"))
                .isEqualTo("eve");
        assertThat(client.get("Entity/" + id + "?ACL=").all("//EntityACL[not(*)]"))
                .hasSize(1);
        assertThat(client.retrieve(id).all("//EntityACL")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Record><Parent id='-1'/></Record>",
                "<Record><Parent name='Sample'/><Property id='-1'/></Record>",
                "<Record><Parent name='Sample'/><Property name='link'>-1</Property></Record>",
                "<Record><Parent name='Sample'/><Property name='link' datatype='LIST&lt;-1&gt;'/></Record>",
                "<Property name='typed' datatype='-1'/>",
                "<Property name='preset' datatype='REFERENCE'>-1</Property>"
            })
    void entityInUseIsDeletedOnlyTogetherWithItsUser(String user) {
        List<String> ids =
                client.insert("<RecordType id='-1' name='Magnet'/>" + user).ids();

        assertThat(client.delete("Magnet").refusals())
                .containsExactly("Entity is required by other entities which are not to be deleted.");
        assertThat(client.delete("magnet", ids.get(0), ids.get(1)).all("*[Info/@code=10]/@id"))
                .isEqualTo(ids);
        assertThat(client.retrieve("Magnet", ids.get(1), ids.get(0) + "@HEAD").all("Entity/Error/@code"))
                .containsExactly("101", "101", "101");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2000000000", "nobody", "double", "21", "100@HEAD"})
    void oneBadSpecifierStopsTheWholeDeletion(String specifier) {
        String id = client.insert(sample("name='double'", "").repeat(2)).ids().get(0);

        Answer answer = client.delete(id, specifier);

        assertThat(answer.refusals()).hasSize(1);
        assertThat(answer.all("//Info")).isEmpty();
        assertThat(client.retrieve(id).ids()).containsExactly(id);
    }
}
