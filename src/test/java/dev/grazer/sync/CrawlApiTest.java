package dev.grazer.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.Grazer;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Role;
import dev.grazer.scan.trace.DebugTreeBuilder;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import dev.grazer.sync.history.EntityChange;
import dev.grazer.sync.history.UndoReport;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/reference/java-api.md. */
class CrawlApiTest {
    private final Path lab = Path.of("examples/lab");

    @TempDir
    Path folder;

    @Test
    void aScanFillsInADebugTree() {
        DebugTreeBuilder builder = new DebugTreeBuilder();

        Crawl.ofFolder(lab)
                .restrict("data", "instruments.yml")
                .debugTree(builder)
                .scan();

        assertThat(builder.tree().records()).isEqualTo(3);
        assertThat(builder.tree().neverMatched()).isNotEmpty();
    }

    @Test
    void everyExampleOfTheManualIsInThisFile() throws IOException {
        String tested = withoutSpaces(Files.readString(Path.of("src/test/java/dev/grazer/sync/CrawlApiTest.java")));
        List<String> examples = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/reference/java-api.md")))
                .results()
                .map(example -> withoutSpaces(example.group(1)))
                .toList();

        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(example -> assertThat(tested).contains(example));
    }

    @Test
    void crawlsAndQueries() {
        CrawlTarget target = CrawlTarget.embedded(folder.resolve("store"));
        Crawl.Result result = Crawl.ofFolder(lab).into(target);
        long inserted = result.report().total().inserted();

        assertThat(inserted).isPositive();
        assertThat(Crawl.ofFolder(lab).full().into(target).report().total()).isEqualTo(new Tally(0, 0, inserted, 0, 0));
        long samples;
        try (Store store = target.read()) {
            samples = store.query("COUNT RECORD Sample", QueryPage.first(0)).total();
        }
        assertThat(samples).isEqualTo(result.report().byType().get("Sample").inserted());
    }

    @Test
    void showsACrawlAndTakesItBack() {
        CrawlTarget target = CrawlTarget.embedded(folder.resolve("store"));
        long inserted =
                Crawl.ofFolder(lab).mirror().into(target).report().total().inserted();

        long latest = target.log().get(0).id();
        List<EntityChange> changes = new ArrayList<>();
        target.show(latest, changes::add);
        UndoReport undone = target.undo(latest);

        assertThat(changes).hasSize((int) inserted);
        assertThat(undone.deleted()).isEqualTo(inserted);
        assertThat(target.history(changes.get(0).id())).hasSize(2);
    }

    @Test
    void crawlsRecordsThatAProgramHasChanged() {
        CrawlTarget target = CrawlTarget.embedded(folder.resolve("store"));
        List<Entity> records = Crawl.ofFolder(lab).scan().records();
        long stored = Crawl.ofFolder(lab).into(target).report().total().inserted();

        records.forEach(record -> record.setDescription("checked"));
        Crawl changed = Crawl.ofRecords("checked", records).model(lab.resolve("model.yml"));
        if (changed.validate().isEmpty()) {
            changed.identifiables(lab.resolve("identifiables.yml")).into(target);
        }

        try (Store store = target.read()) {
            assertThat(store.query("COUNT ENTITY WITH description = checked", QueryPage.first(0))
                            .total())
                    .isEqualTo(stored);
        }
        assertThat(changed.into(target).report().total().unchanged()).isEqualTo(stored);
        assertThat(Crawl.ofRecords("bad", List.of(new Entity(Role.RECORD)))
                        .model(lab.resolve("model.yml"))
                        .validate())
                .singleElement()
                .asString()
                .contains("bad", "has no parent");
    }

    @Test
    void scansToEntitiesThatHoldEachOther() {
        List<Entity> records =
                Crawl.of(lab.resolve("cfood.yml"), lab.resolve("data")).scan().records();

        List<Value> references = records.stream()
                .flatMap(record -> record.properties().stream())
                .flatMap(property -> ListValues.items(property.value()).stream())
                .filter(Reference.class::isInstance)
                .toList();
        assertThat(references).isNotEmpty().allMatch(records::contains);
        assertThat(records).anyMatch(record -> record.role() == Role.FILE && record.path() != null);
    }

    @Test
    void leavesChangesPendingAndAuthorisesThem() {
        CrawlTarget target = CrawlTarget.embedded(folder.resolve("store"));
        Crawl crawl = Crawl.ofFolder(lab).pendingIn(PendingRuns.of(Map.of("XDG_STATE_HOME", folder.toString())));
        long planned = crawl.dryRun(target).report().total().unwrittenInserts();
        assertThat(folder).isEmptyDirectory();

        UUID run = crawl.mode(SecurityMode.RETRIEVE)
                .noUpdate("Project")
                .into(target)
                .pending()
                .orElseThrow();
        AuthorizationReport report = crawl.authorize(run, target);

        assertThat(report).isEqualTo(new AuthorizationReport(planned, 0, List.of()));
        assertThat(crawl.into(target).pending()).isEmpty();
    }

    @Test
    void namesMustBeUniqueUnlessThatIsTurnedOff() {
        Grazer.in(folder)
                .file("cfood.yml", "data: {type: Directory, match: data, records: {Site: {name: site}}}")
                .file("keys.yml", "Site: [name]")
                .file("types.yml", "Site:")
                .file("data/empty", "");
        CrawlTarget target = CrawlTarget.embedded(folder.resolve("store"));
        Crawl crawl = Crawl.of(folder.resolve("cfood.yml"), folder.resolve("data"))
                .identifiables(folder.resolve("keys.yml"))
                .model(folder.resolve("types.yml"));

        assertThatThrownBy(() -> crawl.into(target)).hasMessageContaining("names must be unique");
        assertThat(crawl.keepGoing().into(target).report().failures()).hasSize(1);
        assertThat(crawl.uniqueNames(false).into(target).report().total().inserted())
                .isOne();
    }

    @Test
    void restrictionPrefixesAndProtectedTypesApply() {
        CrawlTarget target = CrawlTarget.embedded(folder.resolve("store"));

        assertThat(Crawl.ofFolder(lab).restrict("other").scan().warnings())
                .anyMatch(warning -> warning.contains("\"other\""));
        assertThatThrownBy(() -> Crawl.ofFolder(lab).prefixes("/other", "").dryRun(target))
                .hasMessageContaining("the prefix to remove");
        assertThatThrownBy(() -> Crawl.ofFolder(lab).noInsert("Sample").dryRun(target))
                .hasMessageContaining("\"Sample\" is protected");
    }

    private static String withoutSpaces(String text) {
        return text.replaceAll("\\s", "");
    }
}
