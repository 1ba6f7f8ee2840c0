package dev.grazer.store.linkahead;

import static dev.grazer.entity.Entities.childOf;
import static dev.grazer.entity.Entities.definition;
import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.recordType;
import static dev.grazer.entity.Entities.use;
import static dev.grazer.entity.Entities.value;
import static dev.grazer.entity.Entities.valuesOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.Slow;
import dev.grazer.cql.QuerySyntaxException;
import dev.grazer.entity.Entity;
import dev.grazer.store.QueryPage;
import dev.grazer.store.QueryResult;
import dev.grazer.store.Store;
import dev.grazer.store.StoreContract;
import dev.grazer.store.linkahead.FaultyProxy.Call;
import dev.grazer.store.linkahead.FaultyProxy.Reply;
import dev.grazer.store.linkahead.ServerSettings.Surroundings;
import dev.grazer.text.UserFile;
import dev.grazer.web.TestServer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(QuickBackOff.class)
@Slow
class LinkAheadStoreTest extends StoreContract {
    private final List<String> warnings = new ArrayList<>();
    private TestServer server;
    private FaultyProxy proxy;

    @TempDir
    Path folder;

    @Override
    protected Store openEmpty() {
        server = TestServer.on(folder.resolve("server"));
        proxy = new FaultyProxy(server);
        return open();
    }

    private Store open() {
        Map<String, String> login = Map.of("GRAZER_USER", TestServer.USER, "GRAZER_PASSWORD", TestServer.PASSWORD);
        return LinkAheadStore.openToWrite(
                ServerSettings.at(proxy.url(), new Surroundings(login, folder, null, warnings::add)),
                UserFile.of(folder.resolve("state")),
                warnings::add);
    }

    @AfterEach
    void stop() {
        proxy.close();
        server.close();
    }

    /** Inserts samples whose name and tag are S-0, S-1 and so on. */
    private List<String> insertSamples(int count) {
        List<String> names = IntStream.range(0, count).mapToObj(i -> "S-" + i).toList();
        store.insert(names.stream()
                .map(name -> record(sample, use(tag, name)).setName(name))
                .toList());
        proxy.heal();
        return names;
    }

    private List<String> queries() {
        return proxy.calls.stream()
                .map(Call::decoded)
                .filter(address -> address.startsWith("Entity?query=FIND"))
                .map(address -> address.replaceAll("^Entity\\?query=|&P=0L1000$", ""))
                .toList();
    }

    @Test
    void fewValuesOfALargeTypeAreAskedForWithFilters() {
        insertSamples(200);
        String longText = "x".repeat(199) + "\uD83D\uDE00 and more";
        insert(record(sample, use(tag, longText)).setName("long"));
        insert(record(sample, use(tag, null)).setName("null"));
        insert(record(sample, use(tag, "it's 5* \\ {{ok}} & 100%+")).setName("odd"));
        proxy.heal();

        assertThat(find(tag, "s-7", "it's 5* \\ {{ok}} & 100%+", longText)).containsExactly("S-7", "long", "odd");
        assertThat(find(tag, (Object) null)).containsExactly("null");
        assertThat(queries())
                .containsExactly(
                        "FIND RECORD '100' WITH 'tag'='s-7' OR 'tag'='it\\'s 5\\* \\\\ {{ok}} & 100%+'",
                        "FIND RECORD '100' WITH 'tag' LIKE '" + "x".repeat(199) + "*'",
                        "FIND RECORD '100' WITH 'tag' IS NULL");
    }

    @Test
    void everyKindOfValueIsFoundAmongManyToo() {
        insertSamples(120);
        for (List<?> kind : List.of(
                List.of("INTEGER", -7),
                List.of("DOUBLE", 1e-5),
                List.of("DOUBLE", 0.1 + 0.2),
                List.of("DOUBLE", Double.NaN),
                List.of("BOOLEAN", false),
                List.of("DATETIME", "2031-04"),
                List.of("TEXT", ""),
                List.of("TEXT", "\"<b>\" ? µ 水\nline"),
                List.of("LIST<TEXT>", List.of("b", "a")),
                List.of("Sample", 103))) {
            Object value = kind.get(1);
            String name = "p " + proxy.calls.size();
            Entity property = insert(definition(name, (String) kind.get(0)));
            insert(record(sample, use(property, value)).setName(name));

            assertThat(find(property, value instanceof List<?> items ? items.get(0) : value))
                    .as("%s", value)
                    .containsExactly(name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"T15+01:00", "T14:00", "T14:00:00Z", "T13:00:00.000-01:00"})
    void aTimeIsFoundWhateverItsPrecision(String time) {
        insertSamples(120);
        Entity when = insert(definition("when", "DATETIME"));
        insert(record(sample, use(when, "2031-04-09" + time)).setName("wanted"));
        proxy.heal();

        assertThat(find(when, "2031-04-09T14:00:00Z")).containsExactly("wanted");
        assertThat(queries()).singleElement().asString().contains("WITH 'when'=");
    }

    @Test
    void aTypeIsPagedOnceInATransactionAndAgainAfterAWrite() {
        List<String> names = insertSamples(100);
        try (Store.Transaction transaction = store.begin()) {
            assertThat(find(tag, names.toArray())).isEqualTo(names);
            assertThat(find(tag, "S-1", "new")).containsExactly("S-1");
            assertThat(queries()).containsExactly("FIND RECORD '100'");

            insert(record(sample, use(tag, "new")).setName("new"));
            assertThat(find(tag, "new")).containsExactly("new");
            transaction.commit();
        }
    }

    @Test
    void whatWasPagedIsNotRetrievedFromMemoryOnceSomeoneElseHasWritten() {
        List<String> names = insertSamples(500);
        try (Store.Transaction transaction = store.begin()) {
            List<Long> ids = store.findByName(sample.id(), names).stream()
                    .map(Entity::id)
                    .toList();
            proxy.heal();
            assertThat(names(store.retrieve(ids))).isEqualTo(names);
            assertThat(proxy.calls).hasSize(1);

            String rename = "<Update><Record id='%d' name='renamed'><Parent id='100'/></Record></Update>";
            new Call(proxy, "PUT", "Entity", proxy.calls.get(0).headers(), rename.formatted(ids.get(0))).forward();
            assertThat(names(store.retrieve(ids))).startsWith("renamed", "S-1");
            transaction.commit();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {413, 414, 431})
    void addressesThatAreTooLongAreHalved(int status) {
        List<String> names = insertSamples(1000).subList(0, 40);
        proxy.always(call -> call.address().length() > 300, call -> Reply.of(status, ""));

        assertThat(find(tag, names.toArray())).isEqualTo(names);
        assertThat(queries()).allMatch(query -> query.contains(" WITH "));
        assertThat(records()).hasSize(1000);
    }

    @ParameterizedTest
    @ValueSource(ints = {200, 400, 500})
    void aRefusedOrGivesWayToSingleQueries(int status) {
        insertSamples(400);
        String error = "<Response><Query results='0'/><Error code='13' description='No.'/></Response>";
        proxy.always(call -> call.decoded().contains(" OR "), call -> Reply.of(status, error));

        assertThat(find(tag, "S-1", "S-2")).containsExactly("S-1", "S-2");
        assertThat(queries()).endsWith("FIND RECORD '100' WITH 'tag'='S-1'", "FIND RECORD '100' WITH 'tag'='S-2'");
    }

    @Test
    void pagesThatDoNotFitTogetherAreNotTrusted() {
        List<String> names = insertSamples(1100);
        AtomicInteger writes = new AtomicInteger();
        proxy.behave(call ->
                call.forward().changed(body -> body.replaceFirst("etag=\"", "etag=\"" + writes.incrementAndGet())));
        assertThat(find(tag, names.toArray())).isEqualTo(names);
        assertThat(queries()).anyMatch(query -> query.contains(" OR "));

        // An order that changes between pages, with no etag to show it.
        proxy.behave(call -> call.withAddress(call.address().replace("P=1000L", "P=999L"))
                .forward()
                .changed(body -> body.replace("etag=", "other=")));
        assertThat(find(tag, names.toArray())).isEqualTo(names);
    }

    @Test
    void filesAreFoundByFolderAndAloneWhereAFolderIsLarge() {
        String deep = "/raw/" + "d".repeat(240) + "/a";
        store.insert(
                IntStream.range(0, 800).mapToObj(i -> file("/raw/big/" + i)).toList());
        store.insert(List.of(file("/raw/a*/1"), file("/raw/a*/2"), file("/raw/ab/1"), file(deep)));
        proxy.heal();

        assertThat(store.findFiles(List.of("/raw/big/7", "raw/a*/1", "/raw/a*/2", "/raw/a*/3", deep)))
                .extracting(Entity::path)
                .containsExactly("/raw/big/7", "/raw/a*/1", "/raw/a*/2", deep);
        assertThat(queries())
                .contains("FIND FILE WHICH IS STORED AT '/raw/a\\*/**'", "FIND FILE WHICH IS STORED AT '/raw/big/7'");
    }

    @Test
    void anUpdateKeepsStateVersionedReferencesAndOverridesAndSendsNoAcl() {
        Entity first = insert(record(sample));
        Entity record = insert(record(
                sample, use(sample, first.id()), use(mass, 1.0).withUnit("mg").withDescription("Wet"), use(mass, 2.0)));
        proxy.behave(call -> call.withBody(call.body().replace("@HEAD", ""))
                .forward()
                .changed(body -> body.replace(">" + first.id() + "<", ">" + first.id() + "@HEAD<")
                        .replace("</Record>", "<State model='Review' name='Draft'/><EntityACL/></Record>")));

        Entity read = stored(record);
        assertThat(valuesOf(read)).startsWith(value(first.id()));
        store.update(List.of(read.setName("renamed").setState(null)));

        assertThat(proxy.calls.stream().filter(Call::isUpdate).map(Call::body))
                .singleElement()
                .asString()
                .contains(first.id() + "@HEAD", "<State model=\"Review\" name=\"Draft\"/>")
                .doesNotContain("ACL");
        assertThat(stored(record).properties()).isEqualTo(read.properties());
    }

    @Test
    void aBodyThatIsTooLargeIsSplitWhereReferencesAllow() {
        proxy.always(call -> call.body().length() > 900, call -> Reply.of(413, ""));
        List<Entity> chain = IntStream.rangeClosed(1, 12)
                .mapToObj(i -> record(sample, use(sample, -Math.max(1, i - 1))).setId((long) -i))
                .toList();

        List<Long> ids = store.insert(chain);
        store.update(records().stream().map(record -> record.setName("n")).toList());

        assertThat(records()).hasSize(12).allMatch(record -> record.name().equals("n"));
        assertThat(valuesOf(records().get(11))).containsExactly(value(ids.get(10)));
    }

    @Test
    void aLostAnswerIsMadeUpForEvenAmongEqualRecords() {
        Entity site = insert(recordType("Site"));
        Entity older = insert(record(site, use(tag, "same")));
        insert(record(sample, use(site, older.id())));
        proxy.once(Call::isInsert, call -> call.forwardAnd(FaultyProxy.DROP));

        List<Long> ids = store.insert(List.of(
                record(site, use(tag, "same")).setId(-1L),
                record(site, use(tag, "same")).setId(-2L),
                record(site, use(tag, "same")).setId(-3L),
                record(sample, use(site, -1), use(mass, 1.0)),
                record(sample, use(site, -2), use(mass, 2.0))));

        assertThat(records()).extracting(Entity::id).hasSize(7).containsAll(ids);
        assertThat(ids).doesNotHaveDuplicates().doesNotContain(older.id());
        assertThat(valuesOf(store.retrieve(List.of(ids.get(4))).get(0))).containsExactly(value(ids.get(1)), value(2.0));
    }

    @Test
    void aLostAnswerToAModelWithRecordsIsMadeUpFor() {
        Entity rock = childOf(sample, recordType("Rock")).setId(-1L);
        Entity colour = definition("colour", "TEXT").setId(-2L);
        proxy.once(Call::isInsert, call -> call.forwardAnd(Reply.of(502, "")));

        List<Long> ids = store.insert(List.of(rock, colour, record(rock, use(colour, "red"))));

        assertThat(names(store.retrieve(ids))).containsExactly("Rock", "colour", null);
        assertThat(records()).hasSize(1);
    }

    @Test
    void anEqualRecordThatAnotherRefersToIsNotTakenForALostInsert() {
        proxy.once(Call::isInsert, call -> {
            call.withBody(call.body()
                            .replace(
                                    "</Insert>",
                                    "<Record><Parent id='100'/><Property id='100'>-1</Property></Record></Insert>"))
                    .forward();
            return FaultyProxy.DROP;
        });

        assertThatThrownBy(() -> insert(record(sample, use(tag, "same")).setId(-1L)))
                .hasMessageContaining("run the command again");
    }

    @Test
    void anInsertThatTheServerFinishesLateIsWaitedFor() {
        List<Call> held = new ArrayList<>();
        AtomicInteger looks = new AtomicInteger();
        proxy.behave(call -> {
            if (call.isInsert() && held.add(call)) {
                return FaultyProxy.DROP;
            }
            if (!held.isEmpty() && looks.incrementAndGet() == 5) {
                held.get(0).forward();
            }
            return call.forward();
        });

        insert(record(sample).setName("late"));

        assertThat(held).hasSize(1);
        assertThat(names(records())).containsExactly("late");
    }

    @Test
    void anInsertThatArrivesAfterItsRepetitionIsReported() {
        proxy.once(Call::isInsert, first -> {
            proxy.once(Call::isInsert, second -> first.forwardAnd(second.forward()));
            return FaultyProxy.DROP;
        });

        assertThatThrownBy(() -> insert(record(sample).setName("late")))
                .hasMessageContainingAll("twice", "the Record \"late\"");
    }

    @Test
    void aRefusalNamesTheInnermostErrorAndWhatWasWrittenBefore() {
        try (Store.Transaction transaction = store.begin()) {
            insertSamples(3);

            assertThatThrownBy(() -> store.insert(List.of(
                            record(sample).setName("good"),
                            record(sample, use(mass, "heavy")).setName("S-9"))))
                    .hasMessageContainingAll(
                            "refuses the Record \"S-9\" for its property \"mass\": Cannot parse value",
                            "3 inserted, 0 updated");
            transaction.commit();
        }
    }

    @Test
    void aCharacterThatXmlCannotCarryStopsTheBatchBeforeItIsSent() {
        proxy.heal();

        assertThatThrownBy(() -> insert(record(sample, use(tag, "a\u0007")).setName("S-1")))
                .hasMessageContainingAll("the Record \"S-1\"", "\"tag\"", "U+0007");
        assertThat(proxy.calls).noneMatch(Call::isInsert);
    }

    @Test
    void aQueryIsPassedOnWithItsPage() {
        insertSamples(5);

        QueryResult page = store.query("FIND RECORD Sample", new QueryPage(1, 2));

        assertThat(page.total()).isEqualTo(5);
        assertThat(names(page.entities())).containsExactly("S-1", "S-2");
        assertThat(store.query("FIND RECORD Sample", QueryPage.first(0)).entities())
                .isEmpty();
        assertThat(store.query("FIND RECORD Sample", QueryPage.ALL).entities()).hasSize(5);
        assertThatThrownBy(() -> store.query("FIND RECORD Sample WITH (", QueryPage.ALL))
                .isInstanceOf(QuerySyntaxException.class);
    }

    @Test
    void aSecondWriterWaitsForTheFirstAndGivesUp() {
        System.setProperty("grazer.limit.store-wait-seconds", "1");
        try (Store second = open()) {
            try (Store.Transaction transaction = store.begin()) {
                assertThatThrownBy(second::begin).hasMessageContaining("waiting for another writer");
                transaction.commit();
            }
            assertThat(second.insert(List.of(record(sample)))).hasSize(1);
            assertThat(warnings).singleElement().asString().contains("another command is writing");
        } finally {
            System.clearProperty("grazer.limit.store-wait-seconds");
        }
    }
}
