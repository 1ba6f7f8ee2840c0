package dev.grazer.sync;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link Lab} of its own. */
abstract class InLab {
    @TempDir
    Path folder;

    Lab lab;

    @BeforeEach
    void openLab() {
        lab = new Lab(folder);
    }

    @AfterEach
    void closeLab() {
        lab.close();
    }

    static Draft sample(Object code) {
        return Draft.record("Sample").with("code", code);
    }

    static Draft site(String name) {
        return Draft.record("Site").named(name);
    }

    static Draft well(int count) {
        return Draft.record("Well").with("count", count);
    }

    static Draft plate(String name, Draft... wells) {
        return Draft.record("Plate").named(name).with("Well", List.of(wells));
    }
}
