package dev.grazer.sync.check;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Role;
import dev.grazer.sync.Requirements;
import dev.grazer.sync.check.RecordSketch.Use;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.util.List;

/**
 * Holds the records of a cfood against the identifiables.
 *
 * @param possibleAncestors where there is no data model: the types with an entry that others may descend from
 */
record IdentityCheck(Requirements requirements, List<String> possibleAncestors, Findings findings) {
    void check(RecordSketch record) {
        if (record.names("id") || (record.role == Role.FILE && (record.names("path") || record.takesAnyProperty))) {
            return;
        }
        for (RecordSketch.Parents parents : record.finalParents()) {
            List<String> types = parents.names().stream().map(Use::name).toList();
            if (!parents.complete() || !types.stream().allMatch(requirements::hasType)) {
                continue;
            }
            if (types.isEmpty()) {
                mistake(record, record.role == Role.FILE ? "is a File without a path" : "has no parent");
            } else {
                checkEntry(record, types, parents.names().get(0));
            }
        }
    }

    private void checkEntry(RecordSketch record, List<String> types, Use place) {
        try {
            checkItems(record, requirements.identifiableOf(types));
        } catch (InputException e) {
            InputException fault = e.where() == null ? place.node().locate(e.orAt(place.where())) : e;
            if (mayInherit(types)) {
                findings.warn(place.where(), fault.problem() + ", unless it inherits one; give --model to be sure");
            } else {
                findings.refuse(fault);
            }
        }
    }

    private boolean mayInherit(List<String> types) {
        return !possibleAncestors.isEmpty()
                && types.stream()
                        .noneMatch(type -> Messages.closest(type, possibleAncestors)
                                        .isPresent()
                                || requirements.identifiedTypes().stream().anyMatch(type::equalsIgnoreCase));
    }

    private void checkItems(RecordSketch record, Requirements.Identifiable identifiable) {
        String why = ", which identifies a " + quote(identifiable.type());
        List<String> set = record.properties.stream()
                .map(property -> property.use().name())
                .toList();
        for (String property : identifiable.properties()) {
            if (!record.takesAnyProperty && !record.names(property)) {
                String hint = Messages.closest(property, set)
                        .map(near -> "; is " + quote(near) + " meant to be that?")
                        .orElse("");
                mistake(record, "never gets " + quote(property) + why + hint);
            }
        }
        if (identifiable.needsReferrer() && !record.isReferredTo) {
            mistake(record, "never gets a referrer" + why);
        }
    }

    private void mistake(RecordSketch record, String problem) {
        findings.mistake(
                record.key.node(), record.key.where(), "the record " + quote(record.key.name()) + " " + problem);
    }
}
