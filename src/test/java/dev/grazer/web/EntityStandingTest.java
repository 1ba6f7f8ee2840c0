package dev.grazer.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.web.Client.Answer;
import dev.grazer.web.login.UserRole;
import org.junit.jupiter.api.Test;

/** What the Python client's get_history, is_permitted and QueryTemplate need. */
class EntityStandingTest extends ServedLab {
    private String withVersions(int count) {
        String id = insertSample("");
        for (int version = 1; version < count; version++) {
            client.update(sample("id='" + id + "'", "<Property name='mass'>" + version + "</Property>"));
        }
        return id;
    }

    @Test
    void theFlagHGivesEveryVersionInBothDirections() {
        String id = withVersions(4);

        Answer head = client.get("Entity/" + id + "?H=");
        Answer first = client.get("Entity/" + id + "@HEAD~3?H=");

        assertThat(head.one("Record/Version[@completeHistory='true']/Predecessor/Predecessor/Predecessor/@id"))
                .isEqualTo(first.one("Record/Version/@id"));
        assertThat(first.one("Record/Version/Successor/Successor/Successor[@head='true']/@id"))
                .isEqualTo(head.one("Record/Version/@id"));
        assertThat(head.all("//Successor")).isEmpty();
        assertThat(client.retrieve(id).all("//Predecessor | //@completeHistory"))
                .hasSize(1);
        assertThat(client.query("FIND ANY VERSION OF " + id).all("Record/Version/@id"))
                .hasSize(4)
                .doesNotHaveDuplicates();
    }

    @Test
    void aHistoryThatIsTooDeepForTheClientIsCutAndSaysSo() {
        Answer head = client.get("Entity/" + withVersions(252) + "?H=");

        assertThat(head.all("//Predecessor")).hasSize(250);
        assertThat(head.all("//@completeHistory")).isEmpty();
        assertThat(head.one("Record/Warning/@description")).contains("250 versions");
    }

    @Test
    void entitiesListWhatTheUserMayDo() {
        String names = "*/Permissions/Permission/@name";
        Answer inserted = client.insert(sample("", ""));
        server.users().put("guest", "only to look", UserRole.VIEWER);
        Client guest = new Client(server.url());
        guest.login("guest", "only to look");

        assertThat(inserted.all(names)).contains("RETRIEVE:ENTITY", "UPDATE:NAME", "DELETE");
        assertThat(client.retrieve("20").all(names)).contains("USE:AS_PROPERTY").doesNotContain("DELETE");
        assertThat(guest.retrieve(inserted.id()).all(names)).isNotEmpty().allMatch(it -> it.startsWith("RETRIEVE:"));
    }

    @Test
    void aQueryTemplateIsRefusedWithAllThatCameWithIt() {
        Answer answer =
                client.insert("<QueryTemplate id='-1' cuid='c' name='all'><Query>FIND Sample</Query></QueryTemplate>"
                        + sample("name='beside'", ""));

        assertThat(answer.one("QueryTemplate[@cuid='c']/Error/@description")).contains("no query templates");
        assertThat(client.query("FIND beside").all("Record")).isEmpty();
    }
}
