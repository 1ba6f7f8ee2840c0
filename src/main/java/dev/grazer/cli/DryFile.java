package dev.grazer.cli;

import dev.grazer.sync.CrawlObserver;
import dev.grazer.sync.HeldChanges;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** The plan of a dry run as the Python crawler's users know it: {@code dry.yml}, with the XML of each entity. */
final class DryFile implements CrawlObserver {
    private static final String NAME = "dry.yml";

    private final List<String> inserts = new ArrayList<>();
    private final List<String> updates = new ArrayList<>();

    @Override
    public void heldBack(HeldChanges changes) {
        inserts.addAll(changes.inserts(Long.MAX_VALUE));
        updates.addAll(changes.updates(Long.MAX_VALUE));
    }

    void write(Terminal terminal) throws IOException {
        DumperOptions layout = new DumperOptions();
        layout.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        layout.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
        layout.setSplitLines(false);
        try (Writer out = Files.newBufferedWriter(terminal.file(NAME).path())) {
            new Yaml(layout).dump(new TreeMap<>(Map.of("insert", inserts, "update", updates)), out);
        }
        terminal.tell("The plan is in " + NAME + ".");
    }
}
