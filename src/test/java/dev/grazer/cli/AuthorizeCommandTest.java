package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorizeCommandTest extends InSampleLab {
    private static final String RICH = "'count': 2, 'mass': -1.5e300, 'note': '<\\u0001é>', 'tags': ['x', null],"
            + " 'Probe': {'Site': {'name': 'north'}}, 'Setting': {'count': 7}";

    @ParameterizedTest
    @ValueSource(strings = {"retrieve", "insert"})
    void authorisedChangesLeaveNothingForTheNextCrawl(String mode) {
        crawl();
        sample("a", RICH);

        Grazer.Result result = grazer.run("authorize", pending(mode));

        assertThat(result.err()).isEmpty();
        assertThat(result.out()).isEqualTo((mode.equals("insert") ? 1 : 3) + " inserted, 1 updated, 0 skipped\n");
        assertThat(crawl("--full").out()).endsWith("0 inserted, 0 updated, 4 unchanged\n");
    }

    @Test
    void additionsToTheModelComeWithTheRecordsAndNoScanIsNeeded() throws IOException {
        sample("a", RICH);
        String run = pending("retrieve");
        assertThat(folder.resolve(".grazer")).doesNotExist();
        Files.move(folder.resolve("cfood.yml"), folder.resolve("away"));

        Grazer.Result elsewhere =
                Grazer.in(home).withVariable("HOME", home.toString()).run("authorize", run, "--format", "json");

        assertThat(elsewhere.json().toString()).isEqualTo("{\"inserted\":4,\"updated\":0,\"skipped\":0}");
        Files.move(folder.resolve("away"), folder.resolve("cfood.yml"));
        assertThat(crawl("--full")).satisfies(again -> {
            assertThat(again.err()).isEmpty();
            assertThat(again.out()).endsWith("0 inserted, 0 updated, 4 unchanged\n");
        });
    }

    @Test
    void insertsWhoseIdentityHasComeToExistAreSkippedAndReferredTo() {
        sample("a", RICH);
        String first = pending("retrieve");
        sample("b", "'Probe': {'Site': {'name': 'north'}}");
        String second = pending("retrieve");
        grazer.run("authorize", first);

        Grazer.Result result = grazer.run("authorize", second);

        assertThat(result.out()).isEqualTo("1 inserted, 0 updated, 4 skipped\n");
        assertThat(result.err()).contains("the insert of Site \"north\" is skipped: it exists by now");
        assertThat(crawl("--full").out()).endsWith("0 inserted, 0 updated, 5 unchanged\n");
    }

    @Test
    void runThatWasWrittenButNotRemovedIsNotWrittenTwice() throws IOException {
        crawl();
        sample("a", RICH);
        sample("b", "'Setting': {'count': 8}");

        Grazer.Result again = authorizeTwice(pending("retrieve"));

        assertThat(again.out()).isEqualTo("0 inserted, 0 updated, 6 skipped\n");
        assertThat(export().json().get("records")).hasSize(6);
        assertThat(crawl("--full").out()).endsWith("0 inserted, 0 updated, 6 unchanged\n");
    }

    @Test
    void recordWithoutAnIdentityIsNotWrittenTwiceEither() throws IOException {
        grazer.file(
                "cfood.yml", "data: {type: Directory, match: data, records: {Site: {id: -1}, Probe: {Site: $Site}}}");

        Grazer.Result again = authorizeTwice(pending("retrieve"));

        assertThat(again.out()).isEqualTo("0 inserted, 0 updated, 2 skipped\n");
        assertThat(again.err()).contains("an earlier attempt may have written it");
        assertThat(export().json().get("records")).hasSize(2);
    }

    /** Puts the file back in between, as it was just before its removal. */
    private Grazer.Result authorizeTwice(String run) throws IOException {
        Path file = home.resolve(".local/state/grazer/pending/" + run + ".jsonl");
        Path kept = Files.createLink(home.resolve("kept"), file);
        assertThat(grazer.run("authorize", run).out()).endsWith(" 0 skipped\n");
        Files.move(kept, file);
        return grazer.run("authorize", run);
    }

    @Test
    void staleUpdateIsSkippedWithTheRecordThatOnlyItWouldReferTo() {
        crawl();
        sample("a", "'count': 2, 'Setting': {'count': 7}");
        sample("b", "'count': 5");
        String run = pending("retrieve");
        sample("a", "'count': 3");
        crawl("--restrict-path", "data/a.json");

        Grazer.Result result = grazer.run("authorize", run);

        assertThat(result.out()).isEqualTo("1 inserted, 0 updated, 2 skipped\n");
        assertThat(result.err())
                .contains(
                        "has changed since the crawl",
                        "the insert of Setting is skipped: it needs the update of Sample \"a\"");
        assertThat(export().values("count")).containsExactly("3", "5");
    }

    @Test
    void pendingInsertMayReferToAStoredRecordThroughAParentThatItGains() {
        grazer.file("identifiables.yml", "{Sample: [name], Place: [name]}")
                .file(
                        "model.yml",
                        "{Place: , Site: {parent: Place, obligatory_properties: {count: {datatype: INTEGER}}}, Sample: }");
        sample("a", "'Place': {'name': 'north'}");
        crawl();
        sample("b", "'Site': {'name': 'north', 'count': 4}");

        assertThat(grazer.run("authorize", pending("insert")).out()).isEqualTo("1 inserted, 1 updated, 0 skipped\n");
        assertThat(crawl("--full").out()).endsWith("0 inserted, 0 updated, 3 unchanged\n");
    }

    @Test
    void idIsPrintedAndWorksOnceAndOnlyOnItsStore() {
        String run = crawl("-s", "retrieve").out().replaceFirst("(?s).*grazer authorize ([-0-9a-f]+).*", "$1");

        assertThat(grazer.run("authorize", run, "--store", "other").fault())
                .contains("planned for the store in", ".grazer");
        assertThat(folder.resolve("other")).doesNotExist();
        assertThat(grazer.run("authorize", run, "--store", "./.grazer").out()).startsWith("1 inserted");
        assertThat(grazer.run("authorize", run).fault()).contains("no changes are pending under the run id " + run);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../notes", "1-1-1-1-1"})
    void onlyAUuidIsARunId(String text) {
        assertThat(grazer.run("authorize", text).fault()).contains("is no run id");
    }

    @Test
    void changesArePrivateToTheUserAndADryRunSavesNone() throws IOException {
        Path state = home.resolve("state");
        grazer.withVariable("XDG_STATE_HOME", state.toString());
        crawl("-n");
        assertThat(state).doesNotExist();

        Path file = state.resolve("grazer/pending/" + pending("retrieve") + ".jsonl");

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.getParent())))
                .isEqualTo("rwx------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void fileThatIsCutOffOrOfAnotherFormatWritesNothing() throws IOException {
        String run = pending("retrieve");
        Path file = home.resolve(".local/state/grazer/pending/" + run + ".jsonl");
        String saved = Files.readString(file);

        Files.writeString(file, saved.replace("\"end\"\n", ""));
        assertThat(grazer.run("authorize", run).fault()).contains("damaged or cut off");
        Files.writeString(file, saved.replace("\"format\":2", "\"format\":3"));
        assertThat(grazer.run("authorize", run).fault()).contains("has the format 3");
        Files.writeString(file, saved);
        assertThat(grazer.run("authorize", run).out()).startsWith("1 inserted");
    }

    @Test
    void changesThatCannotBeSavedAreAWarning() {
        grazer.withVariable("XDG_STATE_HOME", folder.resolve("cfood.yml").toString());

        Grazer.Result result = crawl("-s", "retrieve", "--format", "json");

        assertThat(result.json().has("run_id")).isFalse();
        assertThat(result.err()).contains("the pending changes cannot be saved");
    }
}
