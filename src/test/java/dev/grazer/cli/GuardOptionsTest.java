package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardOptionsTest extends InSampleLab {
    @ParameterizedTest
    @ValueSource(strings = {"-supdate", "-sinsert", "-sretrieve", "-n"})
    void protectedInsertFailsInEveryModeAndNamesAllRecords(String mode) {
        sample("b", "'count': 2");

        assertThat(crawl(mode, "--no-insert", "Site", "--no-insert", "sample").fault())
                .contains("data/a.json", "\"Sample\" is protected", "Sample \"a\", Sample \"b\"");
        assertThat(crawl().out()).contains("2 inserted");
    }

    @Test
    void protectedRecordsMayBeFoundAndReferredToButNotChanged() {
        sample("a", "'Site': {'name': 'north', 'count': 1}");
        crawl();
        sample("b", "'Site': {'name': 'north'}");
        assertThat(crawl("--no-insert", "Site", "--no-update", "Site").out()).contains("1 inserted, 0 updated");

        sample("a", "'Site': {'name': 'north', 'count': 2}");
        assertThat(crawl("--no-update", "Site").fault()).contains("would update Site \"north\"");
        assertThat(export().values("count")).containsExactly("1");
    }

    @Test
    void subtypesAreNotProtected() {
        grazer.file("model.yml", "{count: {datatype: INTEGER}, Thing: , Sample: {parent: Thing}}");

        assertThat(crawl("--no-insert", "Thing").out()).contains("1 inserted");
    }

    @Test
    void misspeltProtectedTypeIsAnError() {
        assertThat(crawl("--no-update", "Sampel").fault()).contains("did you mean \"Sample\"?");
    }

    @Test
    void keepingGoingLeavesOutOnlyTheUnitThatChangesAProtectedRecord() {
        sample("a", "'Site': {'name': 'north'}");
        crawl();
        sample("b", "'Site': {'name': 'north', 'count': 2}");
        sample("c", "'Site': {'name': 'north'}");

        Grazer.Result result = crawl("--no-update", "Site", "--keep-going", "--full");

        assertThat(result.fault()).contains("skipped", "b.json");
        assertThat(result.out()).contains("1 inserted, 0 updated");
    }

    @Test
    void anyValueButTheEmptyOneAsksForUniqueNames() {
        sample("SITE", "'count': 2");

        assertThat(crawl("-u", "False").fault()).contains("data/SITE.json", "\"Site\" of the stored RecordType");
        assertThat(crawl("-u", "").out()).contains("2 inserted");
    }

    @Test
    void namesakesOfOneCrawlClashButARecordMayKeepItsOwnName() {
        crawl();
        sample("a", "'count': 2");
        sample("b", "'Site': {'name': 'b'}");

        Grazer.Result result = crawl("-u", "1", "--keep-going");

        assertThat(result.fault()).contains("same name", "Sample \"b\"", "Site \"b\"");
        assertThat(result.out()).contains("0 inserted, 1 updated");
    }
}
