package dev.grazer.store.sqlite;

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
import static org.assertj.core.api.Assertions.tuple;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.store.StoreContract;
import dev.grazer.store.StoreException;
import dev.grazer.text.value.IntegerValue;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The contract, and what the embedded store promises beyond it. */
class SqliteStoreTest extends StoreContract {
    @TempDir
    Path folder;

    @Override
    protected Store openEmpty() {
        return Stores.write(folder);
    }

    private void reopen() {
        store.close();
        store = Stores.write(folder);
    }

    private void assertRefused(Entity entity, String message) {
        assertThatThrownBy(() -> store.insert(List.of(entity)))
                .isInstanceOf(StoreException.class)
                .hasMessageContaining(message);
    }

    @Test
    void numbersKeepEveryBit() {
        Entity count = insert(definition("count", "INTEGER"));
        List<Long> integers = List.of(Long.MIN_VALUE, Long.MAX_VALUE, (1L << 53) + 1);
        List<Double> doubles =
                new Random(1).longs(2000).mapToObj(Double::longBitsToDouble).toList();
        Entity record = insert(record(sample, use(count, integers), use(mass, doubles), use(mass, -0.0))
                .setName("S"));
        reopen();

        assertThat(valuesOf(stored(record))).containsExactly(value(integers), value(doubles), value(-0.0));
        assertThat(find(count, (1L << 53) + 1)).containsExactly("S");
        assertThat(find(count, 1L << 53)).isEmpty();
        assertThat(find(mass, 0)).containsExactly("S");
    }

    @Test
    void textKeepsEveryCharacter() {
        String text = " a\0b \uD83E\uDDA0 \uFFFF \r\n\t ";
        Origin origin = new Origin(text, text);
        Entity record = insert(record(sample, use(tag, text).withUnit(text), use(tag, "half \uD83E"))
                .setName(text)
                .setDescription(text)
                .setOrigin(origin));
        insert(file(text));
        reopen();

        assertThat(stored(record))
                .extracting(
                        Entity::name,
                        Entity::description,
                        Entity::origin,
                        it -> it.properties().get(0).unit())
                .containsExactly(text, text, origin, text);
        assertThat(valuesOf(stored(record))).containsExactly(value(text), value("half \uD83E"));
        assertThat(find(tag, text)).containsExactly(text);
        assertThat(find(tag, " a", " a\0c")).isEmpty();
        assertThat(store.findFiles(List.of(text))).extracting(Entity::path).containsExactly(text);
    }

    @Test
    void keepsWhereEachValueCameFrom() {
        Origin run = new Origin("data/run", "root/run");
        List<Origin> frames = List.of(new Origin("data/run/1.tif", "root/run/frame"), run);
        Entity record = insert(record(
                        sample,
                        use(tag, List.of("1", "2")).withOrigins(frames),
                        use(mass, 1.0).withOrigins(List.of(run)),
                        use(mass, 2.0))
                .setOrigin(run));
        reopen();

        assertThat(stored(record).origin()).isEqualTo(run);
        assertThat(stored(record).properties())
                .extracting(Property::origins)
                .containsExactly(frames, List.of(run), List.of());
    }

    @Test
    void keepsDefaultValuesAndTheSizeAndChecksumOfAFile() {
        Entity depth = insert(definition("depth", "LIST<DOUBLE>").setValue(value(2)));
        Entity image = insert(file("/a.tif").setSize(1L << 40).setChecksum("0F"));

        assertThat(stored(depth).value()).isEqualTo(value(List.of(2.0)));
        assertThat(stored(image)).extracting(Entity::size, Entity::checksum).containsExactly(1L << 40, "0F");
    }

    @Test
    void findsNothingThatDoesNotMatch() {
        Entity site = insert(recordType("Site"));
        insert(record(site, use(tag, "a")).setName("other type"));
        insert(record(sample, use(mass, null)).setName("other property"));
        Entity image = childOf(sample, file("/a").setName("file"));
        image.properties().add(use(tag, "a"));
        insert(image);
        Entity record = insert(
                record(sample, use(tag, "a"), use(tag, "A"), use(tag, "b")).setName("match"));

        record.properties().subList(1, 3).clear();
        store.update(List.of(record));

        assertThat(find(tag, "a")).containsExactly("match");
        assertThat(find(tag, "b", "", "%", null)).isEmpty();
    }

    @Test
    void aRecordCanBeAParent() {
        Entity template = insert(record(sample).setName("template"));
        insert(record(template, use(tag, "a")).setName("copy"));

        assertThat(find(tag, "a")).containsExactly("copy");
        assertThat(records().get(1).parents().get(0).name()).isEqualTo("template");
    }

    @Test
    void aReferenceMayBeANameOrAnEntity() {
        Entity first = insert(record(sample).setName("S-1"));
        insert(record(insert(recordType("Site"))).setName("S-1"));
        Entity second = record(sample);

        List<Long> ids = store.insert(List.of(record(sample, use(sample, List.of("s-1", first, second))), second));

        assertThat(valuesOf(store.retrieve(ids).get(0)))
                .containsExactly(value(List.of(first.id(), first.id(), ids.get(1))));
    }

    @Test
    void aRefusalNamesTheEntityAndTheCause() {
        Entity count = insert(definition("count", "INTEGER"));
        Entity when = insert(definition("when", "DATETIME"));
        Entity taken = insert(file("/taken"));

        assertRefused(
                record(sample, use(count, IntegerValue.of(BigInteger.TWO.pow(63))))
                        .setOrigin(new Origin("data/a.json", "root")),
                "data/a.json: the store refuses a Record of \"Sample\": its property \"count\" holds"
                        + " \"9223372036854775808\", and the store's integers have 64 bits");
        assertRefused(record(sample, use(when, "today")), "\"when\" holds \"today\", which is no DATETIME");
        assertRefused(record(sample, use(tag, taken)), "\"tag\" holds a reference to");
        assertRefused(record(sample, use(tag, List.of(List.of("a")))), "which is no TEXT");
        assertRefused(record(sample, use(sample, "S-9")), "refers to \"S-9\", and no such entity exists");
        assertRefused(record(sample, use(sample, taken.id() + 1)).setName("S"), "the Record \"S\": its property");
        assertRefused(record(sample, use(taken, 1)), "which no Property or RecordType has");
        assertRefused(definition("keeper", "Person"), "the datatype \"Person\", and no RecordType has that name");
        assertRefused(new Entity(Role.PROPERTY).setName("p"), "it has no datatype");
        assertRefused(new Entity(Role.RECORD_TYPE), "it has no name");
        assertRefused(new Entity(Role.FILE), "it has no path");
        assertRefused(file("/taken"), "the File " + taken.id() + " has the path \"/taken\"");
        assertRefused(taken, "it has the id " + taken.id() + " already");
    }

    @Test
    void anUpdateCannotTouchABuiltInOrChangeARoleOrNameAnEntityTwice() {
        assertThatThrownBy(() -> store.update(store.retrieve(List.of(20L)))).hasMessageContaining("built in");
        assertThatThrownBy(() -> store.update(List.of(recordType("mass").setId(mass.id()))))
                .hasMessageContaining("a role cannot change");
        assertThatThrownBy(() -> store.update(List.of(tag, stored(tag)))).hasMessageContaining("twice");
    }

    @Test
    void filesCanSwapTheirPathsButNotShareOne() {
        Entity a = insert(file("/a"));
        Entity b = insert(file("/b"));

        assertThatThrownBy(() -> store.update(List.of(a.setPath("/b")))).hasMessageContaining("has the path");
        store.update(List.of(a, b.setPath("/a")));

        assertThat(store.findFiles(List.of("/a"))).extracting(Entity::id).containsExactly(b.id());
    }

    @Test
    void aNewDatatypeConvertsTheStoredValuesSoThatTheyAreFoundAgain() {
        Entity record = insert(record(
                        sample,
                        use(tag, "07"),
                        use(tag, List.of("8")),
                        use(tag, true).withDatatype(Datatype.BOOLEAN))
                .setName("S"));

        store.update(List.of(tag.setDatatype(Datatype.INTEGER)));

        assertThat(stored(record).properties())
                .extracting(Property::datatype, Property::value)
                .containsExactly(
                        tuple(Datatype.INTEGER, value(7)),
                        tuple(Datatype.INTEGER.asList(), value(List.of(8))),
                        tuple(Datatype.BOOLEAN, value(true)));
        assertThat(find(tag, 7)).containsExactly("S");
    }

    @Test
    void textThatBecomesATimeIsFoundByItsInstant() {
        insert(record(sample, use(tag, "2031-04-09T14:05+01:00")).setName("S"));

        store.update(List.of(tag.setDatatype(Datatype.DATETIME)));

        assertThat(find(tag, "2031-04-09T13:05Z")).containsExactly("S");
    }

    @Test
    void aNewDatatypeIsRefusedIfAStoredValueDoesNotFit() {
        Entity keeper = insert(definition("keeper", "Sample"));
        Entity first = insert(record(sample, use(tag, "7")).setName("S-1"));
        insert(record(sample, use(tag, "seven"), use(keeper, first.id())).setName("S-2"));

        assertThatThrownBy(() -> store.update(List.of(tag.setDatatype(Datatype.INTEGER))))
                .hasMessageContainingAll("a datatype cannot change", "\"S-2\"", "\"tag\" holds \"seven\"");
        assertThatThrownBy(() -> store.update(List.of(keeper.setDatatype(Datatype.TEXT))))
                .hasMessageContaining("\"keeper\" holds a reference");

        assertThat(stored(tag).datatype()).isEqualTo(Datatype.TEXT);
        assertThat(valuesOf(stored(first))).containsExactly(value("7"));
    }
}
