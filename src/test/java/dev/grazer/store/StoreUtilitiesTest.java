package dev.grazer.store;

import static dev.grazer.entity.Entities.definition;
import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.property;
import static dev.grazer.entity.Entities.recordType;
import static dev.grazer.entity.Entities.value;
import static dev.grazer.entity.Entities.valuesOf;
import static dev.grazer.store.StoreUtilities.createIdQuery;
import static dev.grazer.store.StoreUtilities.newRecord;
import static dev.grazer.store.StoreUtilities.resolveReference;
import static dev.grazer.store.StoreUtilities.retrieveEntitiesWithIds;
import static dev.grazer.store.StoreUtilities.retrieveEntityWithId;
import static dev.grazer.store.StoreUtilities.roleOfEntity;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.sqlite.Stores;
import dev.grazer.text.value.Value;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreUtilitiesTest {
    private static final long SAMPLE = 100;
    private static final long MASS = 101;
    private static final long IMAGE = 103;

    private Store store;

    @BeforeEach
    void open(@TempDir Path folder) {
        store = Stores.write(folder);
        store.insert(List.of(
                recordType("Sample"),
                definition("mass", "DOUBLE").setUnit("g"),
                definition("raw", "LIST<FILE>"),
                file("/a.tif").setName("image")));
    }

    @AfterEach
    void close() {
        store.close();
    }

    @Test
    void aNewRecordTakesIdsDatatypesAndUnitsFromTheStore() {
        Map<String, Value> properties = new LinkedHashMap<>();
        properties.put("raw", value(List.of(List.of(IMAGE))));
        properties.put("Mass", value(List.of(1, "2.5")));
        properties.put("Sample", value(List.of()));

        Entity record = newRecord(store, "sample", "S-1", "wet", -3L, false, properties);

        assertThat(record)
                .extracting(Entity::id, Entity::name, Entity::description)
                .containsExactly(-3L, "S-1", "wet");
        assertThat(record.parents()).containsExactly(Parent.of(SAMPLE, "Sample"));
        assertThat(valuesOf(record)).containsExactly(value(List.of(IMAGE)), value(1.0), value(2.5));
        assertThat(record.properties().get(1))
                .isEqualTo(property("mass", 1.0)
                        .withId(MASS)
                        .withDatatype(Datatype.DOUBLE)
                        .withUnit("g"));
        assertThat(store.findByName(List.of("S-1"))).isEmpty();
    }

    @Test
    void aNewRecordCanBeInsertedAtOnce() {
        Entity record = newRecord(store, "Sample", null, null, null, true, Map.of("mass", value(1.5)));

        assertThat(valuesOf(retrieveEntityWithId(store, record.id()))).containsExactly(value(1.5));
    }

    @Test
    void aNewRecordNamesWhatIsUnknownOrDoesNotFit() {
        assertThatThrownBy(() -> newRecord(store, "Sampel", null, null, null, false, Map.of()))
                .hasMessage("the store has no RecordType \"Sampel\"; did you mean \"Sample\"?");
        assertThatThrownBy(() -> newRecord(store, "Sample", null, null, null, false, Map.of("depth", value(1))))
                .hasMessage("the store has no Property \"depth\"");
        assertThatThrownBy(() -> newRecord(store, "Sample", null, null, null, false, Map.of("mass", value("x"))))
                .hasMessage("the property \"mass\" is a DOUBLE, and cannot hold \"x\"");
    }

    @Test
    void fetchesByIds() {
        assertThat(retrieveEntitiesWithIds(store, List.of(MASS, 999L, MASS)))
                .extracting(Entity::name)
                .containsExactly("mass");
        assertThat(roleOfEntity(store, IMAGE)).isEqualTo(Role.FILE);
        assertThatThrownBy(() -> roleOfEntity(store, 999)).hasMessage("the store has no entity with the id 999");
    }

    @Test
    void wordsAQueryForIds() {
        assertThat(createIdQuery(List.of(7L, 12L))).isEqualTo("FIND ENTITY WITH ID=7 OR ID=12");
        assertThatIllegalArgumentException().isThrownBy(() -> createIdQuery(List.of()));
    }

    @Test
    void resolvesTheIdsOfAReferenceWhoseDatatypeTheStoreKnows() {
        Property resolved = resolveReference(store, property("raw", asList(IMAGE, null, "other")));

        List<Value> items = ListValues.items(resolved.value());
        assertThat(((Entity) items.get(0)).path()).isEqualTo("/a.tif");
        assertThat(items).endsWith(value(null), value("other"));
        assertThat(resolved.datatype()).isNull();
    }

    @Test
    void resolvingLeavesNumbersAloneAndNamesAnUnknownId() {
        Property mass = property(null, IMAGE).withId(MASS);

        assertThat(resolveReference(store, mass)).isEqualTo(mass);
        assertThatThrownBy(() -> resolveReference(store, property("Sample", 999)))
                .hasMessageContaining("id 999");
    }
}
