package dev.grazer.scan.trace;

import static dev.grazer.text.yaml.YamlQuoting.key;
import static dev.grazer.text.yaml.YamlQuoting.scalar;

import dev.grazer.cfood.Cfood;
import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.RecordObserver;
import dev.grazer.element.ElementPath;
import dev.grazer.text.yaml.YamlText;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Notes the last place that set each property of each record, and the nodes that matched each element. */
public final class Provenance implements ScanTrace {
    private record Place(String element, String node) {}

    private final Map<String, Map<String, Place>> placesByRecord = new LinkedHashMap<>();
    private final Map<String, Set<String>> nodesByElement = new LinkedHashMap<>();
    private RecordLabels labels = new RecordLabels();

    @Override
    public void begin(Cfood cfood) {
        placesByRecord.clear();
        nodesByElement.clear();
        labels = new RecordLabels();
    }

    @Override
    public void matched(ElementPath path, CfoodNode node) {
        nodesByElement
                .computeIfAbsent(path.toString(), unused -> new LinkedHashSet<>(2))
                .add(node.path());
    }

    @Override
    public void made(ElementPath path, RecordDraft record) {
        placesByRecord.put(labels.of(record), new LinkedHashMap<>());
    }

    @Override
    public void changed(ElementPath path, CfoodNode node, RecordDraft record, RecordObserver.Change change) {
        if (change.action() != RecordObserver.Action.SET_PARENTS) {
            Objects.requireNonNull(placesByRecord.get(labels.of(record)))
                    .put(change.key(), new Place(path.toString(), node.path()));
        }
    }

    public void writeYaml(Writer out) throws IOException {
        placesByRecord.values().removeIf(Map::isEmpty);
        out.write(placesByRecord.isEmpty() ? "provenance: {}\n" : "provenance:\n");
        for (Map.Entry<String, Map<String, Place>> record : placesByRecord.entrySet()) {
            YamlText text = new YamlText().add(1, key(record.getKey()));
            record.getValue()
                    .forEach((property, place) -> text.add(2, key(property))
                            .add(3, "structure_elements_path: " + scalar(place.element()))
                            .add(3, "converters_path: " + scalar(place.node())));
            out.write(text.toString());
        }
        out.write(nodesByElement.isEmpty() ? "usage: {}\n" : "usage:\n");
        for (Map.Entry<String, Set<String>> element : nodesByElement.entrySet()) {
            String line = key(element.getKey()) + " " + scalar(String.join(", ", element.getValue()));
            out.write(new YamlText().add(1, line).toString());
        }
    }
}
