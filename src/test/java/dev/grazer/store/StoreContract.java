package dev.grazer.store;

import static dev.grazer.entity.Entities.childOf;
import static dev.grazer.entity.Entities.definition;
import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.recordType;
import static dev.grazer.entity.Entities.use;
import static dev.grazer.entity.Entities.value;
import static dev.grazer.entity.Entities.valuesOf;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entities;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every {@link Store} does. The test of an implementation extends this. */
public abstract class StoreContract {
    protected Store store;
    protected Entity sample;
    protected Entity mass;
    protected Entity tag;

    /** A store with nothing but the built-in Properties. */
    protected abstract Store openEmpty();

    @BeforeEach
    void openAndDefine() {
        store = openEmpty();
        sample = insert(recordType("Sample"));
        mass = insert(definition("mass", "DOUBLE").setUnit("g").setDescription("Dry mass"));
        tag = insert(definition("tag", "TEXT"));
    }

    @AfterEach
    void close() {
        store.close();
    }

    protected Entity insert(Entity entity) {
        return entity.setId(store.insert(List.of(entity)).get(0));
    }

    protected Entity stored(Entity entity) {
        return store.retrieve(List.of(entity.id())).get(0);
    }

    protected List<Entity> records() {
        List<Entity> records = new ArrayList<>();
        store.forEachRecord(records::add);
        return records;
    }

    /** The names of the samples that have one of the values. */
    protected List<String> find(Entity property, Object... values) {
        return names(store.findRecords(
                sample.id(),
                property,
                asList(values).stream().map(Entities::value).toList()));
    }

    protected static List<String> names(List<Entity> entities) {
        return entities.stream().map(Entity::name).toList();
    }

    @Test
    void definitionsAreTheBuiltInsAndTheModel() {
        insert(record(sample).setName("S-1"));

        assertThat(store.definitions())
                .extracting(Entity::id, Entity::name, Entity::datatype)
                .containsExactly(
                        tuple(20L, "name", Datatype.TEXT),
                        tuple(21L, "unit", Datatype.TEXT),
                        tuple(24L, "description", Datatype.TEXT),
                        tuple(100L, "Sample", null),
                        tuple(101L, "mass", Datatype.DOUBLE),
                        tuple(102L, "tag", Datatype.TEXT));
    }

    static List<Arguments> values() {
        return List.of(
                arguments("INTEGER", -2147483648),
                arguments("DOUBLE", 3.0),
                arguments("DOUBLE", 0.1 + 0.2),
                arguments("DOUBLE", Double.MIN_VALUE),
                arguments("DOUBLE", 1e300),
                arguments("DOUBLE", Double.NEGATIVE_INFINITY),
                arguments("BOOLEAN", false),
                arguments("DATETIME", "2031-04"),
                arguments("DATETIME", "2031-04-09T14:05:30.25+01:00"),
                arguments("TEXT", "007"),
                arguments("TEXT", ""),
                arguments("TEXT", null),
                arguments("TEXT", "'); DROP TABLE entity; -- \"<b>\" \\ 100% * ? µ 水\nline"),
                arguments("LIST<TEXT>", asList("b", null, "", "a", "b")),
                arguments("LIST<DOUBLE>", List.of(Double.NaN, Double.POSITIVE_INFINITY, 1.0)));
    }

    @ParameterizedTest
    @MethodSource("values")
    void aValueComesBackAndIsFound(String datatype, Object value) {
        Entity property = insert(definition("p", datatype));
        Entity record = insert(record(sample, use(property, value)).setName("S-1"));

        assertThat(valuesOf(stored(record))).containsExactly(value(value));
        assertThat(find(property, value instanceof List<?> items ? items.get(0) : value))
                .containsExactly("S-1");
    }

    @Test
    void multiPropertiesKeepTheirOrder() {
        Entity record = insert(record(sample, use(tag, "b"), use(mass, 1.0), use(tag, "a"), use(tag, "b")));

        assertThat(valuesOf(stored(record))).containsExactly(value("b"), value(1.0), value("a"), value("b"));
    }

    @Test
    void aListInASingleValuedPropertyHasAListDatatypeAndAnEmptyListIsNull() {
        Entity record = insert(record(
                sample,
                use(tag, List.of("a")).withDatatype(Datatype.TEXT.asList()),
                use(mass, List.of()).withDatatype(Datatype.DOUBLE.asList())));

        assertThat(stored(record).properties())
                .extracting(Property::datatype, Property::value)
                .containsExactly(
                        tuple(Datatype.TEXT.asList(), value(List.of("a"))),
                        tuple(Datatype.DOUBLE.asList(), value(null)));
    }

    @Test
    void aPropertyFollowsItsDefinitionExceptWhereItOverridesIt() {
        Entity record = insert(record(
                sample,
                use(mass, 1.0).withUnit("g"),
                use(mass, 2.0).withUnit("mg").withDescription("Wet mass")));

        store.update(List.of(mass.setName("weight").setUnit("kg"), sample.setName("Specimen")));

        assertThat(stored(record).parents()).containsExactly(Parent.of(sample.id(), "Specimen"));
        assertThat(stored(record).properties())
                .extracting(Property::id, Property::name, Property::datatype, Property::unit, Property::description)
                .containsExactly(
                        tuple(mass.id(), "weight", Datatype.DOUBLE, "kg", "Dry mass"),
                        tuple(mass.id(), "weight", Datatype.DOUBLE, "mg", "Wet mass"));
    }

    @Test
    void aPropertyKeepsANameOfItsOwnThroughUpdates() {
        Entity record = insert(record(
                sample,
                use(tag, "a").withName("builder"),
                use(tag, "b").withName("owner"),
                use(tag, "c").withName("tag")));

        store.update(List.of(stored(record).setName("S-1"), tag.setName("label")));

        assertThat(stored(record).properties())
                .extracting(Property::id, Property::name)
                .containsExactly(tuple(tag.id(), "builder"), tuple(tag.id(), "owner"), tuple(tag.id(), "label"));
    }

    @Test
    void oneBatchHoldsAModelAndRecordsThatReferToEachOther() {
        Entity person = recordType("Person").setId(-1L);
        Entity friends = definition("friends", "LIST<Person>").setId(-2L);
        person.properties().add(use(friends, null).withImportance(Importance.OBLIGATORY));
        Entity ada = record(person, use(friends, List.of(-4, -3))).setId(-3L);
        Entity bo = record(person, use(friends, null), use(person, -3)).setId(-4L);

        List<Long> ids = store.insert(List.of(ada, friends, bo, person));

        List<Entity> stored = store.retrieve(ids);
        assertThat(stored.get(0).parents()).containsExactly(Parent.of(ids.get(3), "Person"));
        assertThat(valuesOf(stored.get(0))).containsExactly(value(List.of(ids.get(2), ids.get(0))));
        assertThat(stored.get(1).datatype()).hasToString("LIST<Person>");
        assertThat(stored.get(2).properties().get(1))
                .extracting(Property::datatype, Property::value)
                .containsExactly(Datatype.of("Person"), value(ids.get(0)));
        assertThat(stored.get(3).properties()).extracting(Property::importance).containsExactly(Importance.OBLIGATORY);
        assertThat(ada.id()).as("the given entities are not changed").isEqualTo(-3L);
    }

    @Test
    void retrievesCopiesEachOnceInOrderOfIdsAndLeavesOutTheUnknown() {
        store.retrieve(List.of(mass.id())).get(0).setName("changed");

        assertThat(names(store.retrieve(List.of(tag.id(), 9999L, mass.id(), tag.id()))))
                .containsExactly("mass", "tag");
    }

    @Test
    void findsNamesInAnyCaseAndAmongTheDescendantsOfAType() {
        Entity core = insert(childOf(sample, recordType("Ölkern")));
        Entity record = insert(record(core).setName("ÖLKERN"));
        Entity other = insert(record(insert(recordType("Site"))).setName("ölkern"));

        assertThat(store.findByName(List.of("ölKern", "Öl*", "nothing")))
                .extracting(Entity::id)
                .containsExactly(core.id(), record.id(), other.id());
        assertThat(store.findByName(sample.id(), List.of("ölkern", "Sample")))
                .extracting(Entity::id)
                .containsExactly(core.id(), record.id());
    }

    @Test
    void findsFilesByTheirExactPath() {
        store.insert(List.of(file("/raw/a.tif"), file("/raw/A.tif"), file("/raw/*")));

        assertThat(store.findFiles(List.of("/raw/*", "/raw/a.tif", "/raw")))
                .extracting(Entity::path)
                .containsExactly("/raw/a.tif", "/raw/*");
    }

    @Test
    void findsRecordsOfSubtypesByTextInAnyCaseAndByListItems() {
        Entity core = insert(childOf(insert(childOf(sample, recordType("Rock"))), recordType("Core")));
        insert(record(core, use(tag, "Über")).setName("deep"));
        insert(record(sample, use(tag, List.of("x", "üBER")).withDatatype(Datatype.TEXT.asList()))
                .setName("list"));

        assertThat(find(tag, "ÜBER", "x")).containsExactly("deep", "list");
    }

    @Test
    void findsTimesByInstantAndReferencesById() {
        Entity when = insert(definition("when", "DATETIME"));
        Entity first =
                insert(record(sample, use(when, "2031-04-09T14:05:00+01:00")).setName("first"));
        insert(record(sample, use(sample, first.id())).setName("second"));

        assertThat(find(when, "2031-04-09T13:05")).contains("first");
        assertThat(find(sample, first.id())).contains("second");
    }

    @Test
    void anUpdateReplacesTheWholeEntity() {
        Entity site = insert(recordType("Site"));
        Entity record = insert(
                record(sample, use(tag, "old"), use(mass, 1.0)).setName("S-1").setDescription("wet"));

        store.update(List.of(record(site, use(tag, "new")).setId(record.id()).setName("S-2")));

        assertThat(stored(record))
                .extracting(Entity::name, Entity::description, Entity::parents, Entities::valuesOf)
                .containsExactly("S-2", null, List.of(Parent.of(site.id(), "Site")), List.of(value("new")));
        assertThat(store.findByName(List.of("S-1"))).isEmpty();
        assertThat(store.findByName(sample.id(), List.of("S-2"))).isEmpty();
        assertThat(names(store.findRecords(site.id(), tag, List.of(value("new")))))
                .containsExactly("S-2");
    }

    @Test
    void oneBadEntityStopsTheWholeInsert() {
        Entity unknown = recordType("Ghost").setId(9999L);
        insert(file("/taken"));
        List<Entity> refused = List.of(
                record(unknown),
                record(sample, use(unknown, null)),
                record(sample, use(sample, 9999)),
                record(sample, use(sample, -7)),
                record(sample, use(mass, "heavy")),
                record(sample, use(tag, null).withDatatype(Datatype.of("Ghost"))),
                definition("keeper", "LIST<Ghost>"),
                file("/taken"),
                file("/fresh"));

        for (Entity bad : refused) {
            assertThatThrownBy(() -> store.insert(List.of(file("/fresh"), bad))).isInstanceOf(StoreException.class);
        }

        assertThat(records()).extracting(Entity::path).containsExactly("/taken");
    }

    @Test
    void oneBadEntityStopsTheWholeUpdate() {
        Entity good = insert(record(sample).setName("before"));
        Entity other = insert(record(sample));
        good.setName("after");

        for (Entity bad : List.of(
                record(sample).setId(9999L), record(sample, use(sample, 9999)).setId(other.id()))) {
            assertThatThrownBy(() -> store.update(List.of(good, bad))).isInstanceOf(StoreException.class);
        }

        assertThat(stored(good).name()).isEqualTo("before");
    }

    @Test
    void everyCallTakesALargeBatch() {
        List<String> names = IntStream.range(0, 1234).mapToObj(i -> "S-" + i).toList();
        List<Long> ids;
        try (Store.Transaction transaction = store.begin()) {
            ids = store.insert(names.stream()
                    .map(name -> record(sample, use(tag, name)).setName(name))
                    .toList());
            transaction.commit();
        }

        assertThat(names(store.retrieve(ids))).isEqualTo(names);
        assertThat(names(store.findByName(names))).isEqualTo(names);
        assertThat(find(tag, names.toArray())).isEqualTo(names);
        assertThat(names(records())).isEqualTo(names);
    }

    @Test
    void everyCallTakesAnEmptyBatch() {
        store.update(List.of());

        assertThat(store.insert(List.of())).isEmpty();
        assertThat(store.retrieve(List.of())).isEmpty();
        assertThat(store.findByName(List.of())).isEmpty();
        assertThat(store.findFiles(List.of())).isEmpty();
        assertThat(find(tag)).isEmpty();
    }
}
