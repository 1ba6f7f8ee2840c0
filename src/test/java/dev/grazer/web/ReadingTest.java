package dev.grazer.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.web.Client.Answer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest extends ServedLab {
    @Test
    void retrievalMarksOnlyWhatIsMissing() {
        Answer answer = client.retrieve("nobody", "100", "SITE", "99", "name");

        assertThat(answer.all("*[not(Error)]/@name")).containsExactly("Sample", "Site", "name");
        assertThat(answer.all("Entity[Error/@code=101]/@*")).containsExactly("nobody", "99");
        assertThat(client.get("Entity/").ids()).isEmpty();
        assertThat(client.get("Entity/100?IdOnly").all("RecordType/@* | RecordType/*"))
                .containsExactly("100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a+b c", "http://x/../y", "100% ü;温度?"})
    void nameMayHoldWhatHasAMeaningInAddresses(String name) {
        String id = client.insert(sample("name='" + name + "'", "")).id();

        assertThat(client.retrieve(name).ids()).containsExactly(id);
        assertThat(client.query("FIND RECORD WITH name='" + name + "'").ids()).containsExactly(id);
    }

    @Test
    void addressMayHave64Kilobytes() {
        String[] names =
                IntStream.range(0, 660).mapToObj(i -> "n".repeat(97) + i).toArray(String[]::new);

        assertThat(client.retrieve(names).all("Entity/@name")).containsExactly(names);
    }

    @ParameterizedTest
    @CsvSource({"1L2, 1, 3", "L3, 0, 3", "100, 100, 120", "0, 0, 100", "5L, 5, 105", "500L10, 0, 0", "0L0, 0, 0"})
    void pageIsAPartOfTheResult(String page, int from, int to) {
        String value = "<Property name='note'>page " + page + "</Property>";
        List<String> ids = client.insert(sample("", value).repeat(120)).ids();

        Answer answer = client.query("FIND RECORD WITH note='page " + page + "'", "P=" + page);

        assertThat(answer.ids()).isEqualTo(ids.subList(from, to));
        assertThat(answer.one("Query/@results")).isEqualTo("120");
    }

    @Test
    void longResultComesWholeWithoutPaging() {
        client.insert("<Record><Parent name='Site'/></Record>".repeat(2_050)).ids();

        assertThat(client.query("FIND RECORD Site", "IdOnly").ids())
                .hasSize(2_050)
                .doesNotHaveDuplicates();
        assertThat(client.query("COUNT RECORD Site").all("Query/@results | Record"))
                .containsExactly("2050");
    }

    @Test
    void etagChangesWithEveryWrite() {
        String before = etag();
        assertThat(etag()).isEqualTo(before);

        String id = insertSample("");
        String afterInsert = etag();
        client.delete(id).ids();

        assertThat(List.of(before, afterInsert, etag())).doesNotHaveDuplicates();
    }

    @Test
    void selectShowsOnlyItsColumns() {
        String target = insertSample("<Property name='mass'>2</Property><Property name='note'>hidden</Property>");
        String id = insertSample("<Property name='link'>" + target + "</Property>");

        Answer answer = client.query("SELECT link.mass FROM RECORD WITH id=" + id);

        assertThat(answer.one("Record/Property/Record/Property")).isEqualTo("2.0");
        assertThat(answer.all("//Parent | //Version")).isEmpty();
        assertThat(client.query("SELECT version FROM RECORD WITH id=" + id).one("Record/Version/@id"))
                .isEqualTo(client.retrieve(id).one("Record/Version/@id"));
    }

    @Test
    void meIsWhoeverIsLoggedIn() {
        server.users().put("ada", "secret");
        Client ada = new Client(server.url());
        ada.login("ada", "secret");

        String id = ada.insert(sample("", "")).id();

        assertThat(ada.query("FIND ENTITY WHICH WAS INSERTED BY ME").ids()).containsExactly(id);
    }

    @Test
    void badQueryIsAnErrorInsideTheAnswer() {
        for (String query :
                List.of("FIND RECORD WITH (", "FIND RECORD WITH " + "(".repeat(5_000) + "note" + ")".repeat(5_000))) {
            Answer answer = client.query(query);

            assertThat(answer.status()).isEqualTo(200);
            assertThat(answer.all("Query/@results | Error/@code")).containsExactly("0", "13");
        }
    }

    @Test
    void infoCountsWhatUsersHaveMade() {
        Answer info = client.get("Info");

        assertThat(info.all("UserInfo/@username | TimeZone/@id")).containsExactly("tester", "UTC");
        assertThat(info.one("Stats/counts[@recordTypes=3][@properties=3][@files=0]/@records"))
                .isEqualTo(client.query("COUNT RECORD").one("Query/@results"));
    }

    @ParameterizedTest
    @CsvSource({
        "GET /EntityPermissions/100, 404",
        "GET /User/tester, 404",
        "GET /Info/../Entity/100, 404",
        "POST /Entity/100, 404",
        "PATCH /Entity, 405",
        "GET /Entity/%zz, 400",
        "GET /Entity?query=%zz, 400",
        "GET /Entity?query=FIND%20RECORD&P=first, 400",
        "GET /Entity/?InsertFilesInDir=/data, 403",
        "POST /Entity?InsertFilesInDir=/data, 403",
        "POST /Entity, 400"
    })
    void whatIsNotOfferedHasItsStatus(String request, int status) {
        assertThat(client.raw(request, "", "")).startsWith("HTTP/1.1 " + status).contains("<Error");
    }

    private String etag() {
        return client.query("COUNT RECORD").one("Query/@etag");
    }
}
