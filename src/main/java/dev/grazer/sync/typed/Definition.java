package dev.grazer.sync.typed;

import static dev.grazer.text.Messages.quote;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Importance;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A RecordType or Property of the stored data model. There is one instance for each, so they compare by identity. */
public final class Definition {
    private final Entity entity;
    private final long id;
    private final int index;
    private final String name;
    private final boolean isReference;
    private final @Nullable Datatype datatype;
    private final List<Definition> parents = new ArrayList<>();
    private final List<Definition> obligatory = new ArrayList<>();
    private @Nullable Set<Definition> lineage;

    Definition(Entity entity, int index) {
        this.index = index;
        this.entity = entity;
        this.id = requireNonNull(entity.id());
        this.name = entity.text();
        this.datatype = isType() ? new Datatype(name, false) : entity.datatype();
        this.isReference = datatype != null && datatype.isReference();
    }

    /** Its place in the {@link DefinitionCache}. */
    int index() {
        return index;
    }

    /** Whether this is one of its uses that has no name of its own, as those are that a crawl writes. */
    public boolean isPlainUse(Property use) {
        return use.id() != null
                && use.id() == id()
                && (use.name() == null
                        || use.name().equals(name())
                        || Names.fold(use.name()).equals(Names.fold(name())));
    }

    public boolean isReference() {
        return isReference;
    }

    static String quoteAll(Collection<Definition> definitions) {
        return definitions.stream().map(definition -> quote(definition.name)).collect(Collectors.joining(" and "));
    }

    /** Finds the parents and the obligatory properties, once all definitions exist. */
    void link(Map<Long, Definition> byId) {
        entity.parents().stream()
                .map(parent -> byId.get(parent.id()))
                .filter(Objects::nonNull)
                .forEach(parents::add);
        entity.properties().stream()
                .filter(use -> use.importance() == Importance.OBLIGATORY)
                .map(use -> byId.get(use.id()))
                .filter(Objects::nonNull)
                .forEach(obligatory::add);
    }

    public Entity entity() {
        return entity;
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    boolean isType() {
        return entity.role() == Role.RECORD_TYPE;
    }

    /** The datatype of its values. A RecordType is a reference to itself. */
    public Datatype datatype() {
        if (datatype == null) {
            throw new InputException("the data model gives the property " + quote(name) + " no datatype");
        }
        return datatype;
    }

    List<Definition> parents() {
        return parents;
    }

    /** The properties that its direct children must have. */
    public List<Definition> obligatory() {
        return obligatory;
    }

    /** Itself, and all that it descends from. */
    public Set<Definition> lineage() {
        if (lineage == null) {
            lineage = new LinkedHashSet<>(List.of(this));
            Deque<Definition> open = new ArrayDeque<>(lineage);
            while (!open.isEmpty()) {
                open.remove().parents.stream().filter(lineage::add).forEach(open::add);
            }
        }
        return lineage;
    }
}
