package dev.grazer.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.web.page.ShownLab;
import dev.grazer.web.page.Visitor;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One user has a shortcut, and another looks for it by every route. */
class ShortcutPrivacyTest extends ShownLab {
    private Client owner;
    private Client other;
    private Visitor ownersPage;
    private Visitor othersPage;
    private String id;
    private String site;
    private String type;
    private String note;

    @BeforeAll
    void storeAShortcut() {
        String name = newUser();
        owner = new Client(server.url());
        owner.login(name, TestServer.PASSWORD);
        ownersPage = Visitor.loggedIn(server.url(), name);
        other = Client.loggedIn(server);
        othersPage = Visitor.loggedIn(server.url(), TestServer.USER);
        site = owner.query("FIND Site").id();
        type = owner.insert(
                        "<RecordType name='SubTemplate'><Parent name='UserTemplate' flag='inheritance:ALL'/></RecordType>")
                .id();
        id = owner.insert("""
                <Record name='secret name'><Parent name='SubTemplate'/><Property name='Site'>%s</Property>
                  <Property name='Query'>FIND secret</Property><Property name='templateDescription'>secret plan</Property>
                </Record>""".formatted(site)).id();
        note = owner.insert("""
                <Record name='Pointer'><Parent name='Core'/><Property name='UserTemplate'>%s</Property></Record>""".formatted(id)).id();
    }

    @AfterEach
    void shortcutIsAsItWas() {
        assertThat(owner.retrieve(id).all("Record/Property")).containsExactly(site, "FIND secret", "secret plan");
        assertThat(ownersPage.get("/").shortcutKeys()).containsExactly(id);
        assertThat(othersPage.get("/").shortcutKeys()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "RECORD UserTemplate",
                "ENTITY sec*",
                "ENTITY WITH Query LIKE *secret*",
                "RECORD WITH THE GREATEST templateDescription",
                "RECORD WITH Query AND WHICH WAS INSERTED BY user1",
                "RECORD WHICH REFERENCES Site AND WITH Query",
                "Site WHICH IS REFERENCED BY UserTemplate",
                "Core WHICH REFERENCES UserTemplate WITH Query LIKE FIND*",
                "Core WITH UserTemplate.templateDescription = 'secret plan'",
                "Core WITH UserTemplate = 'secret name'"
            })
    void queryFindsItForItsOwnerAlone(String subject) {
        assertThat(owner.query("FIND " + subject).ids()).hasSize(1);
        assertThat(other.query("FIND " + subject).ids()).isEmpty();
        assertThat(other.query("COUNT " + subject).one("Query/@results")).isEqualTo("0");
        assertThat(ownersPage.query("FIND " + subject).text()).contains("1 result");
        assertThat(othersPage.query("FIND " + subject).text()).contains("No results");
    }

    @Test
    void noAddressShowsItToAnother() {
        String select = "?query=" + Client.encode("SELECT UserTemplate.Query FROM Pointer");
        List<String> addresses = List.of(
                "/Entity/" + id,
                "/Entity/" + id + "@HEAD",
                "/Entity" + select,
                "/" + select,
                "/results.csv" + select,
                "/results.csv?query=FIND+RECORD",
                "/record?id=" + id,
                "/record?id=" + note,
                "/record?id=" + site + "&referrers=5",
                "/?shortcuts=edit&id=" + id);
        for (String address : addresses) {
            assertThat(ownersPage.get(address).html()).as(address).contains("secret");
            assertThat(othersPage.get(address).html()).as(address).doesNotContain("secret");
        }
        assertThat(other.retrieve("secret name").all("*/Error/@code")).containsExactly("101");
        assertThat(othersPage.get("/shortcuts/run", "shortcut", id).status()).isEqualTo(400);
    }

    @Test
    void countsLeaveItOut() {
        assertThat(owner.get("Info").one("//@records")).isEqualTo("123");
        assertThat(other.get("Info").one("//@records")).isEqualTo("122");
        assertThat(ownersPage.get("/status").text()).contains("123 Records", "123 records, by");
        assertThat(othersPage.get("/status").text()).contains("122 Records", "122 records, by");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Record id='ID'><Parent name='Core'/></Record>",
                "<Record id='NOTE'><Parent id='ID' flag='inheritance:ALL'/></Record>",
                "<Record id='NOTE'><Parent name='Core'/><Property name='UserTemplate'>ID</Property></Record>",
                "<Record id='NOTE'><Parent name='Core'/><Property name='UserTemplate'>ID@HEAD</Property></Record>"
            })
    void updateTreatsItAsAnUnknownId(String entity) {
        String xml = entity.replace("NOTE", note);

        assertThat(other.update(xml.replace("ID", id)).refusals())
                .isEqualTo(other.update(xml.replace("ID", "99999")).refusals());
    }

    @Test
    void deletingOrEditingItIsAnsweredAsForAnUnknownId() {
        assertThat(other.delete(id).refusals()).isEqualTo(other.delete("99999").refusals());
        assertThat(other.delete("secret name").refusals())
                .isEqualTo(other.delete("99999").refusals());
        for (String address : List.of("/shortcuts/save", "/shortcuts/delete")) {
            assertThat(othersPage
                            .submit(address, "id", id, "description", "a", "query", "b")
                            .text())
                    .contains("You have no such shortcut.")
                    .isEqualTo(othersPage
                            .submit(address, "id", "99999", "description", "a", "query", "b")
                            .text());
        }
    }

    @Test
    void changeOfTheModelNeitherUncoversNorAltersNorPlantsOne() {
        String template = other.retrieve("UserTemplate").id();
        String query = other.retrieve("Query").id();
        List<String> updates = List.of(
                "<RecordType id='" + template + "' name='Uncovered'/>",
                "<RecordType id='" + type + "' name='SubTemplate'/>",
                "<Property id='" + query + "' name='Query' datatype='INTEGER'/>",
                "<Property id='" + query + "' name='Renamed' datatype='TEXT'/>",
                "<Record id='" + note + "'><Parent name='SubTemplate'/></Record>");
        for (String update : updates) {
            assertThat(other.update(update, "force-missing-obligatory=ignore").refusals())
                    .singleElement()
                    .asString()
                    .contains("other users' query shortcuts")
                    .doesNotContain("secret");
        }
        assertThat(other.update("<Property id='" + query + "' name='Query' datatype='TEXT' description='In CQL'/>")
                        .id())
                .isEqualTo(query);
    }

    @Test
    void ownersEditKeepsTheOtherProperties() {
        ownersPage.submit("/shortcuts/save", "id", id, "description", "new plan", "query", "FIND secret");
        assertThat(owner.retrieve(id).all("Record/Property")).containsExactly(site, "FIND secret", "new plan");
        assertThat(other.retrieve(id + "@HEAD~1").text()).doesNotContain("secret");

        ownersPage.submit("/shortcuts/save", "id", id, "description", "secret plan", "query", "FIND secret");
    }

    @Test
    void shortcutThatARecordRefersToIsNotDeleted() {
        assertThat(ownersPage.submit("/shortcuts/delete", "id", id).text()).contains("Nothing was deleted");
    }
}
