package dev.grazer.cql;

import static dev.grazer.entity.Entities.childOf;
import static dev.grazer.entity.Entities.definition;
import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.recordType;
import static dev.grazer.entity.Entities.use;
import static java.util.stream.Collectors.joining;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.QueryPage;
import dev.grazer.store.Store;
import java.util.List;

/** A small lab to ask queries about. In an empty store, the temporary id -115 becomes 115, and so on. */
public final class Lab {
    public static final Entity EXPERIMENT = recordType("Experiment").setId(-100L);
    public static final Entity CALIBRATION =
            childOf(EXPERIMENT, recordType("Calibration").setId(-101L));
    public static final Entity PROJECT = recordType("Project").setId(-102L);
    public static final Entity SAMPLE = recordType("Sample").setId(-103L);
    public static final Entity IMAGE = recordType("Image").setId(-104L);
    public static final Entity DATE = definition("date", "DATETIME").setId(-105L);
    public static final Entity IDENTIFIER = definition("identifier", "TEXT").setId(-106L);
    public static final Entity NOTE = definition("note", "TEXT").setId(-107L);
    public static final Entity FUNDING = definition("funding body", "TEXT").setId(-108L);
    public static final Entity MASS = definition("mass", "DOUBLE").setUnit("g").setId(-109L);
    public static final Entity RUNS = definition("runs", "INTEGER").setId(-110L);
    public static final Entity VALID = definition("valid", "BOOLEAN").setId(-111L);
    public static final Entity TAGS = definition("tags", "LIST<TEXT>").setId(-112L);
    public static final Entity RAW = definition("raw", "FILE").setId(-113L);
    public static final Entity CONTROL = definition("control", "Sample").setId(-114L);

    private Lab() {}

    public static void fill(Store store) {
        store.insert(List.of(
                EXPERIMENT,
                CALIBRATION,
                PROJECT,
                SAMPLE,
                IMAGE,
                DATE,
                IDENTIFIER,
                NOTE,
                FUNDING,
                MASS,
                RUNS,
                VALID,
                TAGS,
                RAW,
                CONTROL,
                record(PROJECT, use(FUNDING, "Coast Fund")).setName("Tides").setId(-115L),
                record(PROJECT).setName("Dunes").setId(-116L),
                record(SAMPLE, use(MASS, 1.5)).setName("S1").setId(-117L),
                record(SAMPLE, use(MASS, 800).withUnit("mg")).setName("S2").setId(-118L),
                record(SAMPLE, use(MASS, 0.02).withUnit("kg")).setName("S3"),
                record(
                                EXPERIMENT,
                                use(DATE, "2018-03-14"),
                                use(IDENTIFIER, "A-01"),
                                use(PROJECT, -115),
                                samples(-117, -118),
                                use(RUNS, 3),
                                use(VALID, true),
                                use(TAGS, List.of("wet", "cold")),
                                use(RAW, -124))
                        .setName("E1"),
                record(
                                EXPERIMENT,
                                use(DATE, "2018-11-02T09:30:00"),
                                use(IDENTIFIER, "A-02"),
                                use(PROJECT, -116),
                                samples(-118),
                                use(CONTROL, -117),
                                use(RUNS, 12),
                                use(VALID, false),
                                use(TAGS, List.of("wet")),
                                use(NOTE, "it's 5* \\ ok"))
                        .setName("E2"),
                record(
                                EXPERIMENT,
                                use(DATE, "2019-01-01"),
                                use(IDENTIFIER, "B-01"),
                                use(PROJECT, -115),
                                use(NOTE, null))
                        .setName("E3"),
                record(CALIBRATION, use(DATE, "2020-06"), use(IDENTIFIER, "C-01"), use(RUNS, 1), use(NOTE, "drift"))
                        .setName("C1"),
                childOf(IMAGE, file("/raw/2018/a.tif"))
                        .setName("F1")
                        .setSize(2048L)
                        .setId(-124L),
                file("/raw/2018/extra/b.csv").setName("F2"),
                file("/raw/readme.txt").setName("F3")));
    }

    /** One of the definitions above, once it is stored. */
    public static Entity stored(Entity definition) {
        return definition.copy().setId(-definition.id());
    }

    /** The names of what a query finds, in the order of the result and with blanks between. */
    public static String found(Store store, String cql) {
        List<Long> ids = store.query(cql, QueryPage.ALL).entities().stream()
                .map(Entity::id)
                .toList();
        return ids.stream().map(id -> store.retrieve(List.of(id)).get(0).text()).collect(joining(" "));
    }

    private static Property samples(Integer... ids) {
        return use(SAMPLE, List.of(ids)).withDatatype(Datatype.of("LIST<Sample>"));
    }
}
