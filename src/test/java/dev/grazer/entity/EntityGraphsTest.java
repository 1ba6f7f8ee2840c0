package dev.grazer.entity;

import static dev.grazer.entity.Entities.property;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.value;
import static dev.grazer.entity.Entities.valuesOf;
import static dev.grazer.entity.EntityGraphs.applyToIds;
import static dev.grazer.entity.EntityGraphs.createFlatList;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class EntityGraphsTest {
    private final Entity c = record();
    private final Entity d = record();
    private final Entity b = record(property("next", c));
    private final Entity a = record(property("all", List.of(b, 5, d, c)));
    private final List<Entity> flat = new ArrayList<>();

    @Test
    void listsWhatIsReachableDepthFirst() {
        createFlatList(List.of(a), flat);

        assertThat(flat).containsExactly(b, c, d);
    }

    @Test
    void searchesAnEntityThatIsListedAlready() {
        flat.add(b);

        createFlatList(List.of(a), flat);

        assertThat(flat).containsExactly(b, c, d);
    }

    @Test
    void listsAGivenEntityThatALongCycleLeadsBackTo() {
        Entity first = record();
        Entity last = first;
        for (int i = 0; i < 50_000; i++) {
            last = record(property("next", last));
        }
        first.properties().add(property("next", last));

        createFlatList(List.of(last), flat);

        assertThat(flat).hasSize(50_001).endsWith(first, last);
    }

    @Test
    void mapsEachIdOnceAndInOrder() {
        Entity outside =
                record(property("inner", 99).withDatatype(Datatype.REFERENCE)).setId(7L);
        Entity listed = record().setId(8L);
        Entity entity = record(
                        property("links", asList(4, null, "name", outside, outside))
                                .withDatatype(Datatype.of("LIST<Sample>"))
                                .withId(3L),
                        property("count", 50).withDatatype(Datatype.INTEGER),
                        property("untyped", List.of(60, listed)).withId(5L))
                .setId(1L);
        entity.parents().add(Parent.of(2, "Sample"));
        List<Long> seen = new ArrayList<>();

        applyToIds(List.of(entity, listed, entity), id -> {
            seen.add(id);
            return id == null ? null : (Long) (id + 100);
        });

        assertThat(seen).containsExactly(1L, 2L, 3L, 4L, 7L, null, 5L, 8L);
        assertThat(List.of(entity.id(), entity.parents().get(0).id(), outside.id(), listed.id()))
                .containsExactly(101L, 102L, 107L, 108L);
        assertThat(entity.properties()).extracting(Property::id).containsExactly(103L, null, 105L);
        assertThat(valuesOf(entity))
                .containsExactly(
                        value(asList(104, null, "name", outside, outside)), value(50), value(List.of(60, listed)));
    }

    @Test
    void anIdCanBeMappedToNone() {
        Entity entity = record(property("file", 4).withDatatype(Datatype.FILE)).setId(1L);

        applyToIds(List.of(entity), id -> null);

        assertThat(entity.id()).isNull();
        assertThat(valuesOf(entity)).containsExactly(value(null));
    }
}
