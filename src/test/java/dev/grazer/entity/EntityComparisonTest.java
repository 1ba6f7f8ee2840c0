package dev.grazer.entity;

import static dev.grazer.entity.CompareOption.COMPARE_REFERENCED_RECORDS;
import static dev.grazer.entity.CompareOption.ENTITY_NAME_ID_EQUIVALENCY;
import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.property;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.EntityComparison.compareEntities;
import static dev.grazer.entity.EntityComparison.describeDiff;
import static dev.grazer.entity.EntityComparison.emptyDiff;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.DateValue;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class EntityComparisonTest {
    static List<Vector> vectors() throws IOException {
        return Vector.of("compare");
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void givesTheRecordedDiffs(Vector vector) {
        List<CompareOption> chosen = new ArrayList<>();
        if (vector.flag("compareReferencedRecords", false)) {
            chosen.add(COMPARE_REFERENCED_RECORDS);
        }
        if (vector.flag("entityNameIdEquivalency", false)) {
            chosen.add(ENTITY_NAME_ID_EQUIVALENCY);
        }
        CompareOption[] options = chosen.toArray(CompareOption[]::new);

        assertThat(compareEntities(vector.entity("a"), vector.entity("b"), options))
                .isEqualTo(new Differences(vector.diff("a"), vector.diff("b")));
        assertThat(emptyDiff(vector.entity("a"), vector.entity("b"), options))
                .isEqualTo(vector.member("empty").asBoolean());
    }

    static List<Arguments> values() {
        LocalDate day = LocalDate.of(2031, 4, 9);
        return List.of(
                arguments(Double.NaN, Double.NaN, true),
                arguments(0.0, -0.0, true),
                arguments(9007199254740993L, 9007199254740992.0, false),
                arguments(Long.MAX_VALUE, Double.POSITIVE_INFINITY, false),
                arguments(false, null, false),
                arguments(new DateValue(day), "2031-04-09", false),
                arguments(
                        new DateTimeValue(day.atTime(14, 0), ZoneOffset.ofHours(1)),
                        new DateTimeValue(day.atTime(13, 0), ZoneOffset.UTC),
                        true),
                arguments(record(), "null", false));
    }

    @ParameterizedTest
    @MethodSource("values")
    void comparesValuesByWhatTheyMean(Object one, Object other, boolean equal) {
        Entity a = record(property("x", one));
        Entity b = record(property("x", other));

        assertThat(emptyDiff(a, b, ENTITY_NAME_ID_EQUIVALENCY)).isEqualTo(equal);
        assertThat(emptyDiff(b, a, ENTITY_NAME_ID_EQUIVALENCY)).isEqualTo(equal);
    }

    @Test
    void comparesTheAttributesOfFiles() {
        Entity a = file("/a").setFile("a.tif").setSize(3L).setChecksum("0F");

        assertThat(compareEntities(a, file("/a")).a().attributes())
                .containsOnlyKeys(Attribute.FILE, Attribute.SIZE, Attribute.CHECKSUM);
    }

    @Test
    void pairsOffAMultiPropertyWhereTheFirstFitIsTheWrongOne() {
        Entity scale = record().setId(40L).setName("Scale");
        Entity a = record(property("x", scale), property("x", 40));
        Entity b = record(property("x", 40), property("x", "Scale"));

        assertThat(emptyDiff(a, b, ENTITY_NAME_ID_EQUIVALENCY)).isTrue();
    }

    @Test
    void endsOnCycles() {
        Entity a = record();
        Entity b = record();
        a.properties().add(property("next", a));
        b.properties().add(property("next", b));

        assertThat(emptyDiff(a, b, COMPARE_REFERENCED_RECORDS)).isFalse();
    }

    @Test
    void refusesNull() {
        assertThatIllegalArgumentException().isThrownBy(() -> compareEntities(record(), null));
    }

    @Test
    void describesEveryKindOfDifference() {
        Entity scale = record().setId(40L);
        Entity a = record(
                        property("site", "north"),
                        property("mass", List.of(1.5, scale)).withUnit("g"))
                .setName("S-1")
                .setDescription("wet");
        a.parents().addAll(List.of(Parent.of(1, "Core"), new Parent(9L, null, Inheritance.NONE)));
        Entity b = record(property("colour", "grey"), property("mass", "\"é\"")).setName("S-2");
        b.parents().add(Parent.of(2, "Rock"));
        Differences differences = compareEntities(a, b);

        assertThat(describeDiff(differences.a(), differences.b(), "S-1", "file", "store"))
                .isEqualTo("""
                ## Difference between the file and the store of S-1

                description differs:
                file: wet
                store: not set

                name differs:
                file: S-1
                store: S-2

                Parents that are only in the file:
                Core, 9
                Parents that are only in the store:
                Rock
                property site differs:
                it does not exist in the store:
                property mass differs:
                file: {"unit": "g", "value": [1.5, "40"]}
                store: {"unit": null, "value": "\\"é\\""}

                property colour differs:
                it does not exist in the file:
                """);
    }

    @Test
    void describesEqualNamesWithDifferentIdsAsMissingOnBothSides() {
        Differences differences = compareEntities(
                record(property("x", 1).withId(1L)), record(property("x", 1).withId(2L)));

        assertThat(describeDiff(differences.a(), differences.b(), null)).isEqualTo("""
                ## Difference between the first version and the second version

                property x differs:
                it does not exist in the second version:
                property x differs:
                it does not exist in the first version:
                """);
    }

    @Test
    void describesNoDifferenceAsNothing() {
        Differences none = compareEntities(record(), record());

        assertThat(describeDiff(none.a(), none.b(), "S-1")).isEmpty();
    }
}
