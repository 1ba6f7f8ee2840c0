package dev.grazer.entity;

import static dev.grazer.entity.Entities.property;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.value;
import static dev.grazer.entity.EntityMerge.mergeEntities;
import static dev.grazer.entity.MergeOption.FORCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EntityMergeTest {
    static List<Vector> vectors() throws IOException {
        return Vector.of("merge");
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void givesTheRecordedResult(Vector vector) {
        Entity a = vector.entity("a");
        Entity b = vector.entity("b");

        if (vector.member("merged").isObject()) {
            assertThat(mergeEntities(a, b, options(vector))).isSameAs(a);
            assertSame(a, vector.entity("merged"));
        } else {
            EntityMergeConflictException conflict = conflict(a, b, options(vector));
            assertThat(conflict.attribute().name().toLowerCase(Locale.ROOT))
                    .isEqualTo(vector.member("conflict").get("attribute").asText());
            assertThat(conflict.property())
                    .isEqualTo(vector.member("conflict").path("property").textValue());
            assertSame(a, vector.entity("a"));
        }
        assertSame(b, vector.entity("b"));
    }

    @Test
    void aLateConflictChangesNothingAndNamesBothSides() {
        Entity a = record(property("mass", null)).setId(7L).setName("S-1");
        Entity b = record(property("mass", 1.5), property("site", "north"))
                .setId(8L)
                .setName("S-2");
        b.parents().add(Parent.of(1, "Sample"));

        assertThat(conflict(a, b))
                .hasMessage("cannot merge the Record \"S-2\" (id 8) into the Record \"S-1\" (id 7): the name is 'S-2'"
                        + " in the former and 'S-1' in the latter")
                .extracting(it -> it.valueOfA(), it -> it.valueOfB())
                .containsExactly(value("S-1"), value("S-2"));
        assertSame(a, record(property("mass", null)).setId(7L).setName("S-1"));
    }

    @Test
    void theFirstConflictIsInTheOrderOfTheSecondEntity() {
        Entity a = record(property("x", 1), property("y", 1));

        assertThat(conflict(a, record(property("y", 2), property("x", 2))).property())
                .isEqualTo("y");
    }

    @Test
    void aValueThatDoesNotFitIsAConflictEvenWithForce() {
        Entity a = record(property("count", 3).withDatatype(Datatype.INTEGER));

        assertThat(conflict(a, record(property("count", "many")), FORCE).attribute())
                .isEqualTo(Attribute.VALUE);
    }

    @Test
    void forceReplacesAMultiPropertyAsAWhole() {
        Entity a = record(property("tag", "a"), property("mass", 1.5), property("tag", "b"));
        Entity b = record(property("site", "north"), property("tag", "c"));

        assertThat(conflict(a, b).valueOfA()).isEqualTo(value(List.of("a", "b")));
        assertThat(mergeEntities(a, b, FORCE).properties())
                .containsExactly(property("tag", "c"), property("mass", 1.5), property("site", "north"));
    }

    @Test
    void addedParentsKeepTheirInheritanceAndAnotherIdIsAnotherProperty() {
        Entity a = record(property("mass", 1).withId(1L)).setName("");
        Entity b = record(property("mass", 2).withId(2L)).setName("S-1");
        b.parents().add(new Parent(5L, "Sample", Inheritance.RECOMMENDED));

        mergeEntities(a, b);

        assertThat(a.name()).isEqualTo("S-1");
        assertThat(a.parents()).isEqualTo(b.parents());
        assertThat(a.properties()).extracting(Property::id).containsExactly(1L, 2L);
    }

    private static EntityMergeConflictException conflict(Entity a, Entity b, MergeOption... options) {
        return catchThrowableOfType(EntityMergeConflictException.class, () -> mergeEntities(a, b, options));
    }

    /** Strictly: order counts, 1 is not 1.0, and references are the same objects. */
    private static void assertSame(Entity actual, Entity expected) {
        assertThat(actual.parents()).isEqualTo(expected.parents());
        assertThat(actual.properties()).isEqualTo(expected.properties());
        assertThat(actual.value()).isEqualTo(expected.value());
        assertThat(Attribute.of(actual)).isEqualTo(Attribute.of(expected));
    }

    private static MergeOption[] options(Vector vector) {
        List<MergeOption> options = new ArrayList<>();
        if (vector.flag("force", false)) {
            options.add(FORCE);
        }
        if (!vector.flag("mergeReferencesWithEmptyDiffs", true)) {
            options.add(MergeOption.COMPARE_REFERENCES_BY_IDENTITY);
        }
        if (vector.flag("mergeIdWithResolvedEntity", false)) {
            options.add(MergeOption.MERGE_ID_WITH_RESOLVED_ENTITY);
        }
        return options.toArray(MergeOption[]::new);
    }
}
