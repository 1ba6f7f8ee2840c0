package dev.grazer.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelSyncTest {
    private static final String KILN = """
            Kiln:
              description: An oven
              obligatory_properties:
                peak: {datatype: DOUBLE, unit: K}
              suggested_properties:
                Site:
            """;

    @TempDir
    Path folder;

    private Grazer.Result run(String model, String input, String... arguments) {
        return Grazer.in(folder).file("model.yml", model).typing(input).run(arguments);
    }

    private Grazer.Result sync(String model) {
        return run(model, "", "model", "sync", "model.yml", "--yes", "--format", "json");
    }

    /** Syncs, and checks that doing so again finds nothing to do. */
    private ModelChanges settle(String model) {
        JsonNode first = sync(model).json();
        assertThat(sync(model).json()).hasToString("{\"inserted\":0,\"updated\":0}");
        return new ModelChanges(
                first.get("inserted").asInt(), first.get("updated").asInt());
    }

    private Store open() {
        return SqliteStore.openToWrite(UserFile.of(folder.resolve(".grazer")), Warnings.IGNORE);
    }

    private List<Entity> find(String name) {
        try (Store store = open()) {
            return new StoredModel(store, List.of(name)).named(name);
        }
    }

    private String stored(String name) {
        return Outline.of(find(name));
    }

    private static DataModel model(String yaml) {
        return new ModelReader(SchemaOptions.DEFAULT, null, Warnings.IGNORE)
                .parse(yaml, UserFile.of(Path.of("model.yml")));
    }

    @Test
    void insertsTheModel() {
        assertThat(settle(KILN)).isEqualTo(new ModelChanges(3, 0));
        assertThat(stored("Kiln")).isEqualTo("RecordType Kiln 'An oven' (peak OBLIGATORY) (Site SUGGESTED)");
        assertThat(stored("peak")).isEqualTo("Property peak DOUBLE [K]");
    }

    @Test
    void updateReplacesTheDefinitionAndDeletesNoEntity() {
        settle(KILN);
        Long id = find("Kiln").get(0).id();

        assertThat(settle("KILN: {recommended_properties: {door: {datatype: TEXT}}}"))
                .isEqualTo(new ModelChanges(1, 1));
        assertThat(stored("Kiln")).isEqualTo("RecordType KILN (door RECOMMENDED)");
        assertThat(find("Kiln").get(0).id()).isEqualTo(id);
        assertThat(stored("peak")).isEqualTo("Property peak DOUBLE [K]");
    }

    @Test
    void changeOfAPropertyDoesNotRewriteItsUsers() {
        settle(KILN);

        assertThat(settle(KILN.replace("DOUBLE, unit: K", "INTEGER, unit: mK"))).isEqualTo(new ModelChanges(0, 1));
        assertThat(stored("Kiln")).contains("(peak OBLIGATORY)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inherit_from_obligatory | (own OBLIGATORY) (o OBLIGATORY)
            inherit_from_recommended | (own OBLIGATORY) (o OBLIGATORY) (r RECOMMENDED LIST<r>)
            inherit_from_suggested | (own OBLIGATORY) (o OBLIGATORY) (r RECOMMENDED LIST<r>) (s SUGGESTED)
            """)
    void childGetsCopiesOfInheritedUses(String keyword, String uses) {
        settle("""
                Child: {%s: [Middle], obligatory_properties: {own: }}
                Middle: {inherit_from_suggested: Top}
                Top:
                  obligatory_properties: {o: }
                  recommended_properties: {r: {datatype: LIST<r>}, own: }
                  suggested_properties: {s: }
                """.formatted(keyword));

        assertThat(stored("Child")).isEqualTo("RecordType Child <Middle:NONE " + uses);
    }

    @Test
    void parentsAndMentionsComeFromTheStoreAndStayAsTheyAre() {
        settle(KILN + "depth: {datatype: DOUBLE}");

        assertThat(settle("Muffle: {parent: kiln, suggested_properties: {depth: 0.5, Kiln: {datatype: LIST<Kiln>}}}"))
                .isEqualTo(new ModelChanges(1, 0));
        assertThat(stored("Muffle"))
                .isEqualTo(
                        "RecordType Muffle <Kiln:NONE (depth SUGGESTED =0.5) (Kiln SUGGESTED LIST<Kiln>) (peak OBLIGATORY)");
    }

    @Test
    void definitionAddsToAnExternEntity() {
        settle(KILN);
        String model =
                "{extern: [Kiln, name], Kiln: {unit: u, role: Record, recommended_properties: {Site: , name: }}}";

        assertThat(sync(model).err()).contains("the role \"Record\" is ignored");
        assertThat(settle(model)).isEqualTo(new ModelChanges(0, 0));
        assertThat(stored("Kiln"))
                .isEqualTo("RecordType Kiln [u] 'An oven' (peak OBLIGATORY) (Site RECOMMENDED) (name RECOMMENDED)");
    }

    @Test
    void showPrintsExternEntitiesFromTheStore() {
        settle(KILN);

        assertThat(run(
                                "{extern: [peak], A: {suggested_properties: {peak: 3}}}",
                                "",
                                "model",
                                "show",
                                "model.yml",
                                "--store",
                                ".grazer")
                        .out())
                .isEqualTo("""
                        Property peak: DOUBLE [K]
                        RecordType A
                          suggested    peak = 3.0
                        """);
    }

    @Test
    void builtInPropertiesAreNeverUpdated() {
        assertThat(settle("description: {datatype: TEXT, description: Mine}")).isEqualTo(new ModelChanges(0, 0));
    }

    @Test
    void recordsAreMatchedByNameAndParents() {
        settle("Unit1: {enum-names: [mV, other]}");

        assertThat(
                        settle(
                                "{Unit1: {enum-names: [MV, mV, Other]}, Gas: {enum-names: [other, air]}, air: {role: Record, parent: Gas}}"))
                .isEqualTo(new ModelChanges(4, 0));
        assertThat(stored("other")).isEqualTo("Record other <Unit1:NONE; Record other <Gas:NONE");
        assertThat(find("mv")).hasSize(2);
        assertThat(find("air")).hasSize(1);
    }

    @Test
    void valuesSettleInTheFormOfTheStore() {
        settle("""
                Gas: {enum-names: [other], value: 2024-01-02}
                Fuel: {enum-names: [other]}
                Run:
                First:
                  role: Record
                  parent: Run
                  recommended_properties:
                    Fuel: other
                    start: {datatype: DATETIME, value: "2024-03-01 10:00"}
                    tags: {datatype: LIST<TEXT>, value: []}
                """);

        Entity fuel = find("other").get(1);
        assertThat(Outline.of(fuel)).isEqualTo("Record other <Fuel:NONE");
        assertThat(stored("First"))
                .contains("(Fuel RECOMMENDED =" + fuel.id() + ")", "='2024-03-01T10:00", "(tags RECOMMENDED)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            A: {parent: Klin} | "A": the parent "Klin" is neither in the model nor in the store; did you mean "Kiln"?
            extern: [paek] | "paek": is listed under extern, but is not in the store; did you mean "peak"?
            B: {role: RecordType, suggested_properties: {B: {datatype: LIST<Nope>}}} | the datatype "LIST<Nope>" is neither
            Kiln: {parent: Muffle} | the parents form a cycle: "Kiln -> Muffle -> Kiln"
            new: | "new": differs from "New" (model.yml:1:1) only in letter case
            peak: | "peak": is a RecordType here but a Property in the store
            Kiln: {datatype: TEXT} | "Kiln": is a Property here but a RecordType in the store
            A: {suggested_properties: {r: {role: Record}}} | cannot have the Record "r" as a property
            A: {suggested_properties: {Kiln: big}} | the value "big" must name one Kiln
            A: {suggested_properties: {Kiln: -1}} | the value -1 is not the id of an entity
            A: {suggested_properties: {peak: hot}} | "peak": the value "hot" does not fit the datatype DOUBLE
            t: {datatype: DATETIME, value: soon} | "t": the value "soon" does not fit the datatype DATETIME
            """)
    void faultIsFoundBeforeAnythingIsWritten(String line, String message) {
        settle(KILN + "Muffle: {parent: Kiln}");

        assertThat(sync("New:\n" + line).fault())
                .startsWith("error: model.yml:2:")
                .contains(message);
        assertThat(find("New")).isEmpty();
    }

    @Test
    void severalStoredMatchesAreAFault() {
        try (Store store = open();
                Store.Transaction transaction = store.begin()) {
            store.insert(List.of(new Entity(Role.RECORD_TYPE).setName("A"), new Entity(Role.RECORD_TYPE).setName("a")));
            transaction.commit();
        }

        assertThat(sync("A:").fault()).contains("is ambiguous: the store has it 2 times");
    }

    @Test
    void refusedUpdateLeavesTheInsert() {
        settle(KILN);

        assertThat(sync("{New: , Kiln: {suggested_properties: {Site: 99999}}}").fault())
                .contains("Kiln", "99999");
        assertThat(find("New")).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"'no/yes/', 0, 0", "'/', 0, 0", "'yep/', 0, 0", "'Y/n/', 1, 0", "'y/ YES/', 1, 1"})
    void eachStepNeedsAYes(String typed, int inserted, int updated) {
        settle(KILN);

        Grazer.Result result =
                run(KILN.replace("An oven", "Hot") + "New:", typed.replace('/', '\n'), "model", "sync", "model.yml");

        assertThat(result.code()).isZero();
        assertThat(result.err()).contains("RecordType New", "Insert this entity?");
        assertThat(result.out()).isEqualTo(inserted + " inserted, " + updated + " updated\n");
        assertThat(find("New")).hasSize(inserted);
        assertThat(stored("Kiln")).contains(updated == 0 ? "An oven" : "Hot");
    }

    @Test
    void endOfInputPointsToTheOption() {
        assertThat(run(KILN, "", "model", "sync", "model.yml").fault()).contains("--yes");
        assertThat(find("Kiln")).isEmpty();
    }

    @Test
    void diffPrintsThePlanAndWritesNothing() {
        settle(KILN);

        assertThat(run(KILN.replace("unit: K", "unit: mK") + "New:", "", "model", "diff", "model.yml")
                        .out())
                .isEqualTo("""
                Not in the store yet:
                  RecordType New

                ## Difference between the version from the model file and the version in the store of peak

                unit differs:
                version from the model file: mK
                version in the store: K

                1 to insert, 1 to update
                """);
        assertThat(find("New")).isEmpty();
    }

    @Test
    void neitherDiffNorAFaultySyncCreatesAStore() {
        JsonNode plan =
                run(KILN, "", "model", "diff", "model.yml", "--format", "json").json();

        assertThat(plan.get("insertions").findValuesAsText("name")).containsExactlyInAnyOrder("Kiln", "peak", "Site");
        assertThat(sync("A: {parent: B}").fault()).contains("\"B\"");
        assertThat(folder.resolve(".grazer")).doesNotExist();
    }

    @Test
    void anotherWriterGetsInDuringAQuestionAndTheStepIsAskedAgain() {
        List<String> asked = new ArrayList<>();
        ModelSync.Approval approval = new ModelSync.Approval() {
            @Override
            public boolean mayInsert(List<Entity> insertions) {
                asked.add(Outline.of(insertions));
                settle("A:");
                return true;
            }

            @Override
            public boolean mayUpdate(List<ModelPlan.Update> updates) {
                throw new AssertionError("nothing differs");
            }

            @Override
            public void overtaken() {
                asked.add("overtaken");
            }
        };

        try (Store store = open()) {
            assertThat(new ModelSync(model("{A: , B: }"), store).run(approval)).isEqualTo(new ModelChanges(1, 0));
        }
        assertThat(asked).containsExactly("RecordType A; RecordType B", "overtaken", "RecordType B");
        assertThat(find("A")).hasSize(1);
    }

    @Test
    void additionsAppendUsesAndOnlyWarnOfTheRest() {
        settle(KILN);
        DataModel model = model("Kiln: {recommended_properties: {door: {datatype: TEXT}}}");
        List<String> warnings = new ArrayList<>();

        try (Store store = open();
                Store.Transaction transaction = store.begin()) {
            assertThat(ModelAdditions.apply(model, store, warnings::add)).isEqualTo(new ModelChanges(1, 1));
            assertThat(ModelAdditions.apply(model, store, Warnings.IGNORE)).isEqualTo(new ModelChanges(0, 0));
            transaction.commit();
        }

        assertThat(stored("Kiln"))
                .isEqualTo("RecordType Kiln 'An oven' (peak OBLIGATORY) (Site SUGGESTED) (door RECOMMENDED)");
        assertThat(warnings).singleElement().asString().contains("model.yml:1:1", "Kiln", "grazer model sync");
    }

    @Test
    void additionsThatCoverEveryDifferenceDoNotWarn() {
        settle(KILN);
        List<String> warnings = new ArrayList<>();

        try (Store store = open();
                Store.Transaction transaction = store.begin()) {
            assertThat(ModelAdditions.apply(model(KILN + "    Owner:"), store, warnings::add))
                    .isEqualTo(new ModelChanges(1, 1));
            transaction.commit();
        }

        assertThat(warnings).isEmpty();
    }

    @Test
    void anySequenceOfModelsSettlesOnWhatTheLastWouldGiveAlone() {
        Random random = new Random(11);
        for (int round = 0; round < 8; round++) {
            String model = randomModel(random);
            settle(model);
            Grazer.in(folder)
                    .run("model", "sync", "model.yml", "--yes", "--store", "fresh" + round, "--format", "json")
                    .json();

            try (Store fresh = SqliteStore.openToRead(UserFile.of(folder.resolve("fresh" + round)), Warnings.IGNORE);
                    Store used = open()) {
                assertThat(unordered(used)).as(model).isEqualTo(unordered(fresh));
            }
        }
    }

    private static List<String> unordered(Store store) {
        List<Entity> definitions = store.definitions();
        for (Entity entity : definitions) {
            entity.properties().sort(Comparator.comparing(use -> use.name() + use.importance()));
        }
        return definitions.stream().map(Outline::of).sorted().toList();
    }

    private static String randomModel(Random random) {
        List<String> levels = List.of("obligatory", "recommended", "suggested");
        List<String> datatypes = List.of("TEXT", "DOUBLE", "LIST<DOUBLE>", "T0", "LIST<T1>");
        StringBuilder model = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            model.append("p%d: {datatype: %s, unit: u%d}\n"
                    .formatted(i, datatypes.get(random.nextInt(5)), random.nextInt(2)));
        }
        for (int i = 0; i < 4; i++) {
            model.append("T%d:\n  description: d%d\n".formatted(i, random.nextInt(2)));
            if (i > 0 && random.nextBoolean()) {
                model.append("  inherit_from_%s: T%d\n".formatted(levels.get(random.nextInt(3)), random.nextInt(i)));
            }
            String use = random.nextBoolean() ? "" : "{datatype: LIST<DOUBLE>, unit: u0}";
            model.append("  %s_properties: {p%d: %s, T%d: }\n"
                    .formatted(levels.get(random.nextInt(3)), random.nextInt(4), use, random.nextInt(4)));
        }
        return model.toString();
    }
}
