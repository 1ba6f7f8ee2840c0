package dev.grazer.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.web.page.ShownLab;
import dev.grazer.web.page.Visitor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LongRecordPageTest extends ShownLab {
    @Test
    void longListIsCutShortInATableAndPagedOnItsRecord() {
        String values = IntStream.rangeClosed(1, 250)
                .mapToObj(n -> "<Value>v" + n + "</Value>")
                .collect(joining());
        String id = Client.loggedIn(server)
                .insert("<Record name='Long'><Parent name='Core'/><Property name='note' datatype='LIST&lt;TEXT&gt;'>"
                        + values + "</Property><Property name='depth'/></Record>")
                .id();
        Visitor visitor = Visitor.loggedIn(server.url(), TestServer.USER);

        assertThat(visitor.query("FIND Long").text()).contains("v1, v2, v3, v4 and 246 more");
        assertThat(visitor.get("/record", "id", id).text()).contains("note v1 v2 ", "v200 1–200 of 251");
        assertThat(visitor.get("/record", "id", id, "page", "2").text()).contains("note v201 ", "v250 depth no value");
    }

    @Test
    void nameThatLooksLikeAnIdIsNoReferenceToIt() {
        Client client = Client.loggedIn(server);
        String id = client.query("FIND C2").id();
        client.insert("<Record id='-1' name='" + id + "'><Parent name='Site'/></Record>"
                        + "<Record><Parent name='Core'/><Property name='Site'>-1</Property></Record>")
                .ids();

        assertThat(Visitor.loggedIn(server.url(), TestServer.USER)
                        .get("/record", "id", id)
                        .text())
                .contains("Nothing refers to it.");
    }
}
