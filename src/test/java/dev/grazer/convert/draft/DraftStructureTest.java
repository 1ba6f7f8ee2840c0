package dev.grazer.convert.draft;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.convert.hdf5.Hdf5Files;
import dev.grazer.convert.instrument.InstrumentFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftStructureTest {
    @TempDir
    Path folder;

    @Test
    void exampleLabGivesProjectsExperimentsAndSamplesInAShortCfood() throws IOException {
        DraftedStore store = DraftedStore.after(
                Grazer.in(folder),
                "init",
                Path.of("examples/lab/data").toAbsolutePath().toString());

        assertThat(store.rows("Experiment", "Project.year", "run", "label", "Sample.material", "Instrument"))
                .hasSize(5)
                .contains(
                        "2025 1 annealing indium tin oxide tube-furnace", "2026 2 diffraction titanium nitride xrd-1");
        assertThat(store.rows("Sample", "code", "Project.label")).hasSize(5).contains("AZO-01 oxide-electrodes");
        assertThat(store.rows("Experiment", "settings_temperature")).contains("350.0°C", "295.0K");
        assertThat(Files.readAllLines(folder.resolve("cfood.yml"))).hasSizeLessThan(200);
        assertThat(store.initMessages()).contains("peak-222.xy");
    }

    @Test
    void partsOfFolderNamesBecomeProperties() {
        Grazer grazer = Grazer.in(folder)
                .file("data/sub-01/ses-2/raw/a.bin", "")
                .file("data/sub-ab/ses-1/raw/a.bin", "")
                .file("data/days/20310409_run7/a.ini", "gain = 2")
                .file("data/days/20310410_run8_again/a.ini", "gain = 3")
                .file("data/days/20311340_run9/b.bin", "");
        DraftedStore store = DraftedStore.after(grazer, "init", ".");

        assertThat(store.rows("Session", "name", "ses", "Subject.sub")).containsExactly("ses-1 1 ab", "ses-2 2 01");
        assertThat(store.rows("DataFile", "Session")).contains("ses-1", "ses-2");
        assertThat(store.rows("Day", "date", "run", "label", "gain"))
                .containsExactly("2031-04-09 7 - 2", "2031-04-10 8 again 3");
    }

    @Test
    void columnsThatHoldKeysOrFolderNamesBecomeReferences() {
        Grazer grazer = Grazer.in(folder)
                .file("data/tables/patients.csv", "patient_id,age,mother\n007,30,\n008,4,007\n009,6,007\n")
                .file("data/tables/visits.txt", "patient_id\tweek\tscan\n007\t1\tscan_a\n007\t2\tscan_b\n008\t1\t\n")
                .file("data/scans/scan_a/x.bin", "")
                .file("data/scans/scan_b/x.bin", "");
        DraftedStore store = DraftedStore.after(grazer, "init", ".");

        assertThat(store.rows("Patient", "patient_id")).containsExactly("007", "008", "009");
        assertThat(store.rows("Visit", "Patient.age", "week", "Scan"))
                .containsExactly("30 1 scan_a", "30 2 scan_b", "4 1 -");
        assertThat(folder.resolve("identifiables.yml")).content().contains("Visit: [Dataset, patient_id, week]");
    }

    @Test
    void numbersThatAgreeByChanceMakeNoReference() {
        Grazer grazer = Grazer.in(folder)
                .file("data/ovens.csv", "id,top\n1,900\n2,950\n3,990\n")
                .file("data/cores.csv", "core,cuts\nA,1\nB,3\n");

        assertThat(DraftedStore.after(grazer, "init", ".").rows("CoreRecord", "cuts"))
                .containsExactly("1", "3");
    }

    @Test
    void tableInOneFolderIsReferredToFromAnother() {
        Grazer grazer = Grazer.in(folder)
                .file("data/2030_a/samples.csv", "code,mass\nA1,1.5\nA2,2.5\n")
                .file("data/2031_b/samples.csv", "code,mass\nB1,3.5\n")
                .file("data/shipped.jsonl", "{\"box\": 1, \"what\": \"A2\"}\n{\"box\": 2, \"what\": \"B1\"}\n");

        assertThat(DraftedStore.after(grazer, "init", ".").rows("Shipped", "box", "what.mass"))
                .containsExactly("1 2.5", "2 3.5");
    }

    @Test
    void tablesWithNearlyTheSameColumnsShareAType() {
        Grazer grazer = Grazer.in(folder)
                .file("data/north_cores.csv", "id,depth,site\nA,1,x\n")
                .file("data/south_cores.csv", "id,depth,site,cuts\nA,2,y,3\n")
                .file("data/ovens.csv", "id,top\nK,900\n");

        assertThat(DraftedStore.after(grazer, "init", ".").rows("Core", "core_id", "depth", "cuts"))
                .containsExactly("A 1 -", "A 2 3");
    }

    @Test
    void assaysOfIsaTabReferToTheirSamples() {
        Grazer grazer = Grazer.in(folder);
        for (String study : List.of("MTB1", "MTB2")) {
            grazer.file("data/" + study + "/i_Investigation.txt", "INVESTIGATION\nStudy Title\t\"Roots\"\nSTUDY\n")
                    .file("data/" + study + "/s_" + study + ".txt", """
                            "Source Name"\t"Characteristics[Organism]"\t"Term Source REF"\t"Protocol REF"\t"Sample Name"\t"Term Source REF"
                            "plant 1"\t"Zea mays"\t"NCBI"\t"cutting"\t"root 1"\t""
                            "plant 2"\t"Oryza"\t"NCBI"\t"cutting"\t"root 2"\t""
                            """)
                    .file("data/" + study + "/a_" + (study.equals("MTB1") ? "nmr" : "roots_ms") + ".txt", """
                            Sample Name\tProtocol REF\tAssay Name\tRaw Data File
                            root 1\textraction\trun 1\t1.raw
                            root 2\textraction\trun 2\t2.raw
                            """);
        }
        DraftedStore store = DraftedStore.after(grazer, "init", ".");

        assertThat(store.rows("Sample", "Sample Name")).hasSize(4);
        assertThat(store.rows("Assay", "Assay Name", "Sample.Characteristics[Organism]"))
                .hasSize(4)
                .containsOnly("run 1 Zea mays", "run 2 Oryza");
    }

    @Test
    void rowKeepsItsRecordWhenOthersComeAndGo() {
        Grazer grazer = Grazer.in(folder).file("data/visits.csv", "patient,age,allergy\nP2,30,penicillin\nP3,41,\n");
        DraftedStore.after(grazer, "init", ".");
        grazer.file("data/visits.csv", "patient,age,allergy\nP1,,\nP2,30,penicillin\n")
                .run("crawl", ".", "--format", "json")
                .json();

        assertThat(new DraftedStore(grazer.run("export", "--format", "json"), "")
                        .rows("Visit", "patient", "age", "allergy"))
                .containsExactly("P1 - -", "P2 30 penicillin");
        assertThat(folder.resolve("grazer.properties"))
                .content()
                .startsWith("#")
                .contains("\nmirror = true\n");
    }

    @Test
    void labsOfOneNameShareNoRecordsAndTheirModelsFit() {
        Grazer grazer = Grazer.in(folder)
                .file("a/lab/data/visits.csv", "site,ph,run\nlake,7,1\n")
                .file("b/lab/data/visits.csv", "site,ph,depth\nlake,high,2\n")
                .file("b/lab/data/run1/x.bin", "");
        DraftedStore.after(grazer, "init", "a/lab");
        DraftedStore store = DraftedStore.after(grazer, "init", "b/lab");

        assertThat(store.rows("Visit", "site", "ph", "visit_ph")).containsExactly("lake - high", "lake 7 -");
        assertThat(store.rows("DataFile", "path")).hasSize(3).doesNotHaveDuplicates();
        assertThat(store.rows("RunRecord", "name")).containsExactly("run1");
    }

    @Test
    void labsSideBySideFitOneStoreBeforeEitherIsCrawled() {
        Grazer grazer =
                Grazer.in(folder).file("a/data/t.csv", "site,ph\nlake,7\n").file("b/data/t.csv", "site,ph\nlake,6.5\n");
        List.of("a", "b").forEach(lab -> grazer.run("init", lab));

        for (String lab : List.of("b", "a")) {
            assertThat(grazer.run("crawl", lab, "--format", "json")
                            .json()
                            .get("inserted")
                            .asInt())
                    .isEqualTo(3);
        }
    }

    @Test
    void everyOtherFormatIsRead() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream members = new ZipOutputStream(zip)) {
            members.putNextEntry(new ZipEntry("inner/pump.toml"));
            members.write("flow = 1.5".getBytes(UTF_8));
        }
        Grazer grazer = Grazer.in(folder)
                .file("data/upload.zip", zip.toByteArray())
                .file("data/ir1.jdx", "##TITLE= Ethanol\n##NPOINTS= 2\n##XYDATA=(X++(Y..Y))\n1 2\n")
                .file("data/scan.h5", Hdf5Files.bytes("values-new"))
                .file("data/IM01", InstrumentFiles.bytes("implicit.dcm"))
                .file("data/trace.csv", "t,v\n" + "1,2\n".repeat(1_001))
                .file("data/program.exe", "\0\1");
        for (String name : List.of("one.nii.gz", "classic.nc", "sky.fits")) {
            grazer.file("data/" + name, InstrumentFiles.bytes(name));
        }
        DraftedStore store = DraftedStore.after(grazer, "init", ".");

        assertThat(store.rows("Archive", "name", "flow")).containsExactly("upload.zip 1.5");
        assertThat(store.export().out())
                .contains("Ethanol", "fixed", "\"MR\"", "pixdim", "Lake", "M 'one'")
                .doesNotContain("Phantom", "Test Site", "Night");
        assertThat(store.initMessages())
                .contains("trace.csv: a long series", "program.exe: Grazer does not know the format");
    }
}
