package dev.grazer.sync.check;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Role;
import dev.grazer.sync.Requirements;
import dev.grazer.sync.check.RecordSketch.Use;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import java.util.List;
import java.util.Set;

/** Holds the records of a cfood against a data model. */
record ModelCheck(Requirements model, Findings findings) {
    private static final Set<String> ATTRIBUTES = Set.of("name", "description", "id", "path", "file");
    private static final Set<String> FILE_ATTRIBUTES = Set.of("size", "checksum");

    void check(RecordSketch record) {
        record.finalParents().forEach(parents -> parents.names().forEach(this::checkType));
        for (RecordSketch.Property property : record.properties) {
            String name = Names.fold(property.use().name());
            if (!ATTRIBUTES.contains(name) && !(record.role == Role.FILE && FILE_ATTRIBUTES.contains(name))) {
                checkProperty(property);
            }
        }
    }

    private void checkType(Use type) {
        if (!model.hasType(type.name())) {
            lacks(type, "record type", model.typeNames());
        }
    }

    private void checkProperty(RecordSketch.Property property) {
        Use use = property.use();
        Datatype datatype = model.datatypeOf(use.name());
        if (datatype == null) {
            lacks(use, "property", model.propertyNames());
        } else if (property.holdsRecord() && !datatype.isReference()) {
            findings.mistake(
                    use.node(), use.where(), quote(use.name()) + " gets a record, but its datatype is " + datatype);
        }
    }

    private void lacks(Use use, String what, List<String> known) {
        findings.mistake(
                use.node(),
                use.where(),
                "the data model has no " + what + " " + quote(use.name()) + Messages.didYouMean(use.name(), known));
    }
}
