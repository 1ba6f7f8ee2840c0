package dev.grazer.convert.draft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.Grazer;
import dev.grazer.convert.hdf5.Hdf5Files;
import dev.grazer.convert.instrument.InstrumentFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadyCfoodTest {
    @TempDir
    Path folder;

    private Grazer bids(String top) {
        return Grazer.in(folder)
                .file(
                        top + "/dataset_description.json",
                        "{\"Name\": \"Tapping\", \"BIDSVersion\": \"1.9.0\", \"Authors\": [\"Lab\"]}")
                .file(
                        top + "/participants.tsv",
                        "participant_id\tage\tgroup\nsub-01\t30\tcontrol\nsub-02\tn/a\tpatient\n")
                .file(
                        top + "/task-tap_bold.json",
                        "{\"RepetitionTime\": 2, \"TaskName\": \"tap\", \"InstitutionName\": \"Site\"}")
                .file(top + "/task-rest_bold.json", "{\"RepetitionTime\": 3}")
                .file(top + "/sub-01/sub-01_sessions.tsv", "session_id\tmood\nses-pre\tcalm\n")
                .file(top + "/sub-01/ses-pre/anat/sub-01_ses-pre_T1w.nii.gz", "")
                .file(top + "/sub-01/ses-pre/func/sub-01_ses-pre_task-tap_run-01_bold.nii.gz", "")
                .file(top + "/sub-01/ses-pre/func/sub-01_ses-pre_task-tap_run-01_events.tsv", "onset\n1\n")
                .file(top + "/sub-01/ses-pre/func/sub-01_ses-pre_task-tap_run-02_bold.nii.gz", "")
                .file(
                        top + "/sub-01/ses-pre/func/sub-01_ses-pre_task-tap_run-02_bold.json",
                        "{\"RepetitionTime\": 2.5}")
                .file(top + "/sub-02/func/sub-02_task-rest_bold.nii", "")
                .file(top + "/sub-02/func/sub-02_task-rest_bold.json", "{")
                .file(top + "/sub-02/eeg/sub-02_task-rest_eeg.vhdr", "")
                .file(top + "/sub-02/eeg/sub-02_task-rest_eeg.eeg", "")
                .file(top + "/sub-02/meg/sub-02_task-rest_meg.ds/trial", "")
                .file(top + "/derivatives/sub-01/mask.nii", "");
    }

    @Test
    void bidsGivesSubjectsSessionsAndRunsWithWhatTheyInherit() {
        DraftedStore store = DraftedStore.after(bids("study"), "init", "study");

        assertThat(store.rows("Dataset", "name", "BIDSVersion", "Authors")).containsExactly("Tapping 1.9.0 [\"Lab\"]");
        assertThat(store.rows("Subject", "name", "age", "group", "Dataset"))
                .containsExactly("sub-01 30 control Tapping", "sub-02 - patient Tapping");
        assertThat(store.rows("Session", "name", "Subject", "mood")).containsExactly("ses-pre sub-01 calm");
        assertThat(store.rows("Run", "Subject", "Session", "suffix", "task", "run_index", "RepetitionTime", "TaskName"))
                .containsExactly(
                        "sub-01 ses-pre T1w - - - -",
                        "sub-01 ses-pre bold tap 1 2.0 tap",
                        "sub-01 ses-pre bold tap 2 2.5 tap",
                        "sub-02 - bold rest - 3.0 -",
                        "sub-02 - eeg rest - - -",
                        "sub-02 - meg rest - - -");
        assertThat(store.export().out()).doesNotContain("InstitutionName");
        assertThat(store.initMessages())
                .contains(
                        "Templates: bids", "derivatives/sub-01/mask.nii", "sub-02_task-rest_bold.json: not valid JSON");
    }

    @Test
    void bidsDatasetsInOneFolderStayApart() {
        bids("data/ds1");
        DraftedStore store = DraftedStore.after(bids("data/ds2").file("data/notes/a.ini", "a = 1"), "init", ".");

        assertThat(store.rows("BidsDataset", "name")).hasSize(2);
        assertThat(store.rows("Subject", "name")).containsExactly("sub-01", "sub-01", "sub-02", "sub-02");
    }

    @Test
    void nexusGivesARecordForEachEntry() throws IOException {
        Grazer grazer = Grazer.in(folder)
                .file("data/a.nxs", Hdf5Files.bytes("nexus"))
                .file("data/old/b.h5", Hdf5Files.bytes("nexus"));
        DraftedStore store = DraftedStore.after(grazer.file("data/cut.nxs", "x"), "init", ".");

        assertThat(store.rows(
                        "NexusEntry",
                        "title",
                        "start_time",
                        "start_time_text",
                        "instrument",
                        "sample",
                        "sample_temperature"))
                .hasSize(4)
                .containsOnly(
                        "First scan 2031-04-09T14:05:30-0600 - P07 Quartz 4.0K",
                        "Second scan - the day after P07 Quartz 8.0K");
        assertThat(store.initMessages()).contains("cut.nxs: is no HDF5 file");
    }

    @Test
    void imagesGiveTheirSizeAndTheSettingsOfTheMicroscope() throws IOException {
        Grazer grazer = Grazer.in(folder);
        for (String name : List.of("plain.tif", "cells.ome.tif", "imagej.tif", "photo.jpg")) {
            grazer.file("data/2031-04-09_slide/" + name, InstrumentFiles.bytes(name));
        }
        DraftedStore store = DraftedStore.after(grazer, "init", ".");

        assertThat(store.rows(
                        "Image",
                        "name",
                        "image_width",
                        "device_model",
                        "acquired",
                        "pixel_size",
                        "beam_voltage",
                        "channels",
                        "slices"))
                .containsExactly(
                        "cells.ome.tif 4 - - 0.25µm - [\"DAPI\",\"GFP\"] 1",
                        "imagej.tif 4 - - - - - 2",
                        "photo.jpg 4 Lens 7 - - - - -",
                        "plain.tif 4 Probe 9 2031-04-09T14:05:30 2.5E-9m 5000.0V - -");
        assertThat(store.rows("Image", "Experiment.date")).containsOnly("2031-04-09");
        assertThat(store.export().out()).doesNotContain("GPS");
    }

    @ParameterizedTest
    @ValueSource(strings = {"notebook", "data/notebook"})
    void crateGivesEntriesWithTheirAuthorsFilesAndValues(String top) {
        Grazer grazer =
                Grazer.in(folder).file(top + "/data/curve.csv", "x\n1\n").file(top + "/ro-crate-metadata.json", """
                {"@graph": [
                  {"@id": "ro-crate-metadata.json", "about": {"@id": "./"}},
                  {"@id": "./", "@type": "Dataset", "name": "Export", "hasPart": [{"@id": "data/"}]},
                  {"@id": "data/", "@type": "Dataset", "name": "Anneal", "dateCreated": "2031-04-09", "author": {"@id": "#shift"},
                   "hasPart": [{"@id": "data/curve.csv"}],
                   "variableMeasured": [{"@id": "#t"}, {"@type": "PropertyValue", "propertyID": "gas", "value": "argon"}]},
                  {"@id": "data/curve.csv", "@type": "File", "name": "curve.csv", "contentSize": "4"},
                  {"@id": "#t", "@type": "PropertyValue", "propertyID": "temperature", "value": 350, "unitText": "K"},
                  {"@id": "#shift", "@type": "Person", "name": "night-shift"}]}""");
        DraftedStore store = DraftedStore.after(grazer, "init", top.split("/", -1)[0]);

        assertThat(store.rows("CrateEntry", "name", "dateCreated", "author"))
                .containsExactly("Anneal 2031-04-09 night-shift");
        assertThat(store.rows("CrateFile", "name", "contentSize")).containsExactly("curve.csv 4");
        assertThat(store.rows("CrateValue", "CrateEntry", "name", "value_text"))
                .containsExactly("Anneal gas argon", "Anneal temperature 350");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bids", "nexus", "ro-crate", "ELN", "images"})
    void templateCanBeAskedForBeforeThereIsData(String name) {
        Grazer grazer = Grazer.in(folder).file("lab/data/a.csv", "x\n1\n");

        assertThat(DraftedStore.after(grazer, "init", "lab", "--template", name)
                        .export()
                        .values("x"))
                .isEmpty();
        assertThat(grazer.run("check", "lab").out()).endsWith("no mistakes\n");
    }

    @Test
    void unknownTemplateIsWrongUsage() {
        Grazer.Result result = Grazer.in(folder).file("a.csv", "x\n1\n").run("init", ".", "--template", "mri");

        assertThat(result.code()).isEqualTo(2);
        assertThat(result.err()).contains("\"mri\"", "bids, nexus, ro-crate, images");
    }
}
