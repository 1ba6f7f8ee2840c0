package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.web.page.Visitor.Page;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrowsingTest extends ShownLab {
    private Visitor visitor;

    @BeforeEach
    void logIn() {
        visitor = newVisitor();
    }

    @Test
    void emptyPageCountsTheTypesAndEachExampleFindsSomething() {
        Page page = visitor.get("/");

        assertThat(page.text()).contains("Core 120 Site 1 ShortCore 0", "FIND Core WITH depth >= 1 m");
        assertThat(page.all("<dt><code><a href=\"([^\"]*)\""))
                .hasSizeGreaterThan(4)
                .allSatisfy(example -> assertThat(visitor.get(example).text())
                        .containsPattern("[1-9]\\d* results?|Count: [1-9]")
                        .doesNotContain("data model has no"));
        assertThat(new Visitor(server.url()).get("/").text()).doesNotContain("Core");
    }

    @Test
    void wordsNeedNoSyntaxAndATypesNameLeadsToItsRecords() {
        assertThat(visitor.query("c7").text()).contains("11 results").containsSubsequence("C7 ", "C70");
        assertThat(visitor.query(MARKUP).text()).contains("1 result", "C1 Core");
        assertThat(visitor.get(visitor.query("cores").link("Show its records")).text())
                .contains("120 results");
    }

    @Test
    void wordsThatLookLikeAQueryCanBeSearchedFor() {
        Page words = visitor.get(visitor.query("count rate").link("Search for these words instead"));

        assertThat(words.text()).contains("No results", "A search finds");
    }

    @Test
    void otherUsersShortcutsAreNeitherFoundNorCounted() {
        Visitor owner = newVisitor();
        owner.create("secretive", "FIND Site");
        owner.create("secretive", "FIND Site");

        assertThat(owner.query("secretiv").text()).contains("2 results");
        assertThat(visitor.query("secretiv").text()).contains("No results");
        assertThat(visitor.query("FIND RECORD").text()).doesNotContain("secretive", "UserTemplate");
    }

    @Test
    void addressHoldsFiltersAndOrderForPagesAndDownloads() {
        Page fine = visitor.get(visitor.query("FIND RECORD").link("Core"));
        Page sorted = visitor.get(
                visitor.get(visitor.get(fine.link("fine")).link("depth")).link("depth"));

        assertThat(sorted.text())
                .contains("119 results", "As a query: FIND RECORD Core WITH note = 'fine'")
                .containsSubsequence("C120", "C119");
        assertThat(visitor.get(sorted.link("Last")).text()).containsSubsequence("C20 ", "C2 ", "101–119 of 119");
        assertThat(visitor.get(sorted.link("Download CSV")).html().lines())
                .hasSize(120)
                .element(1)
                .asString()
                .contains("C120");
        assertThat(visitor.get(sorted.link("note &#x3D; fine ×")).text()).contains("120 results");
    }

    @Test
    void barOfAHistogramLeadsToItsRange() {
        String bar = visitor.query("FIND Core")
                .all("<a href=\"([^\"]*)\" tabindex=\"-1\"><title>10 to below 15 m: 5<")
                .get(0);

        assertThat(visitor.get(bar).text()).contains("5 results", "FIND Core WITH depth >= 10 m AND depth < 15 m");
    }

    @Test
    void valuesInTheAddressStayValues() {
        assertThat(visitor.get("/", "query", "FIND Core", "is.note", "x' OR note = 'fine", "type", "Core WITH depth")
                        .text())
                .contains("No results");
        assertThat(visitor.get("/", "query", "FIND Core", "sort", "<b>").text()).contains("There is no column \"<b>\"");
    }

    @Test
    void orderByLeadsToTheSortedResult() {
        Page hint = visitor.query("FIND Core ORDER BY depth DESC");

        assertThat(hint.text()).contains("A query has no ORDER BY");
        assertThat(visitor.get(hint.link("Sort by depth instead")).text()).containsSubsequence("C120", "C119");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /data/plain/2025-02-11.csv  | /data/plain/2025-02-11.csv
            /data/ניסוי א/2025-02-11_x  | /data/<bdi>ניסוי א</bdi>/2025-02-11_x
            تجربة 2025-02-11 جيدة       | <bdi>تجربة <bdi dir="ltr">2025-02-11</bdi> جيدة</bdi>
            a\u202Efdp.exe              | a\\u202efdp.exe
            """)
    void rightToLeftTextIsIsolated(String text, String html) {
        assertThat(WritingDirection.isolate(text)).isEqualTo(html);
    }
}
