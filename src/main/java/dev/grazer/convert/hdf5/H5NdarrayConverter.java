package dev.grazer.convert.hdf5;

import dev.grazer.convert.Deferred;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.OwnRecord;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.Scope;
import dev.grazer.entity.Role;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Makes a record that says where in its file an array is. */
final class H5NdarrayConverter extends H5ElementConverter<H5NdarrayElement> {
    private static final String RECORD_NAME = "recordname";

    private final Deferred<String> key;
    private final Set<String> recordKeys;
    private final List<Value> parents;
    private final String pathProperty;

    H5NdarrayConverter(NodeSettings node) {
        super(H5NdarrayElement.class, node);
        Optional<String> recordName = node.text(RECORD_NAME);
        key = node.deferred(() -> recordName.orElseThrow(() -> node.missing(RECORD_NAME)));
        recordKeys = recordName.map(Set::of).orElse(Set.of());
        parents = List.of(Value.of(node.text("array_recordtype_name").orElse("H5Ndarray")));
        pathProperty = node.text("internal_path_property_name").orElse("internal_hdf5_path");
    }

    @Override
    public void makeRecords(H5NdarrayElement array, Scope scope) {
        RecordDraft record = scope.makeRecord(key.get(), Role.RECORD);
        record.setParents(parents);
        record.add(pathProperty, Value.of(array.path()), null, scope.origin());
    }

    @Override
    public Optional<Set<String>> recordKeys() {
        return Optional.of(recordKeys);
    }

    @Override
    public List<OwnRecord> ownRecords() {
        return recordKeys.stream()
                .map(name -> new OwnRecord(name, parents, List.of(pathProperty), false))
                .toList();
    }
}
