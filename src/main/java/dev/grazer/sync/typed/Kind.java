package dev.grazer.sync.typed;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Role;
import dev.grazer.text.Digest;
import dev.grazer.text.Names;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A role with parents. Many records share one instance, which {@link DefinitionCache} makes. */
public final class Kind {
    private final Role role;
    private final List<Definition> parents;
    private final Map<String, String> types = new LinkedHashMap<>();
    private final String label;
    private final long digest;
    private final Map<Datatype, Boolean> fits = new HashMap<>();

    Kind(Role role, List<Definition> parents) {
        this.role = role;
        this.parents = parents;
        parents.forEach(parent -> parent.lineage().forEach(type -> types.put(Names.fold(type.name()), type.name())));
        this.label = parents.isEmpty()
                ? role.label()
                : parents.stream().map(Definition::name).sorted().collect(Collectors.joining(" + "));
        this.digest = new Digest().add(role.label()).add(label).value();
    }

    /** Stands for the role and the parents, in any crawl. */
    public long digest() {
        return digest;
    }

    public Role role() {
        return role;
    }

    public List<Definition> parents() {
        return parents;
    }

    /** The parents and all that they descend from. */
    Collection<String> typeNames() {
        return types.values();
    }

    public boolean isOfType(String name) {
        return types.containsKey(Names.fold(name));
    }

    /** Whether a property of this reference datatype may lead to such an entity. */
    public boolean fits(Datatype reference) {
        if (reference.namesEntity()) {
            return fits.computeIfAbsent(reference, type -> isOfType(type.element()));
        }
        return role == Role.FILE || reference.element().equals(Datatype.REFERENCE.element());
    }

    /** What messages and reports call such an entity: its parents, or else its role. */
    public String label() {
        return label;
    }
}
