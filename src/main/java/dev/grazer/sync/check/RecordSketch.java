package dev.grazer.sync.check;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.entity.Role;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.Reference;
import java.util.ArrayList;
import java.util.List;

/** All that a cfood may do to the records that one node makes under one key. It is also their variable's value. */
final class RecordSketch implements Reference {
    /** A name in a node. */
    record Use(String name, CfoodNode node, SourceLocation where) {}

    /** A property, and whether its value is known to be a record. */
    record Property(Use use, boolean holdsRecord) {}

    /** One list of parents. It is not complete if some are ids or depend on the data. */
    record Parents(List<Use> names, boolean complete) {}

    final Use key;
    final Role role;
    final List<Property> properties = new ArrayList<>();

    /** Those that it is made with. */
    Parents parents;

    /** Those that inner nodes put in their place. */
    final List<Parents> laterParents = new ArrayList<>();

    /** Whether the data or a plug-in can set properties that the cfood does not name. */
    boolean takesAnyProperty;

    boolean isReferredTo;

    RecordSketch(Use key, Role role, Parents parents) {
        this.key = key;
        this.role = role;
        this.parents = parents;
    }

    /** The parents that it is meant to end with. */
    List<Parents> finalParents() {
        return laterParents.isEmpty() ? List.of(parents) : laterParents;
    }

    boolean names(String property) {
        return properties.stream().anyMatch(set -> set.use().name().equalsIgnoreCase(property));
    }

    @Override
    public String text() {
        return key.name();
    }
}
