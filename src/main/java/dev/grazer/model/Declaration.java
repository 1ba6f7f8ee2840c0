package dev.grazer.model;

import dev.grazer.entity.Entity;
import dev.grazer.text.SourceLocation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All the entries of one name in a YAML model, wherever they stand. */
final class Declaration {
    private static final Comparator<SourceLocation> FILE_ORDER =
            Comparator.comparingInt(SourceLocation::line).thenComparingInt(SourceLocation::column);

    private final Place firstPlace;
    private final @Nullable Entity extern;
    private final List<ModelEntry> entries = new ArrayList<>();
    private final List<ModelEntry> uses = new ArrayList<>();
    private @Nullable ModelEntry definition;
    private @Nullable ModelEntry decider;

    Declaration(Place firstPlace, @Nullable Entity extern) {
        this.firstPlace = firstPlace;
        this.extern = extern;
    }

    /** Entries must be added in the order in which they decide the role. */
    void add(ModelEntry entry) {
        entries.add(entry);
        if (!entry.isMention() && !entry.isListEntry()) {
            if (definition != null) {
                throw entry.place()
                        .fault("is defined twice, also in line "
                                + definition.place().where().line() + "; to use it again, write its name alone");
            }
            definition = entry;
        }
        if (extern == null && decider == null && (entry.datatypeOfProperty().isPresent() || entry.has(Keywords.ROLE))) {
            decider = entry;
        }
    }

    String name() {
        return firstPlace.entity();
    }

    /** Where the entity is defined, else where it is first named. */
    Place place() {
        ModelEntry main = decider != null ? decider : definition;
        return main != null ? main.place() : firstPlace;
    }

    @Nullable
    Entity extern() {
        return extern;
    }

    /** The entry that gives the entity its role and datatype. */
    Optional<ModelEntry> decider() {
        return Optional.ofNullable(decider);
    }

    List<ModelEntry> entries() {
        return entries;
    }

    /** The entries in this entity's blocks: the list itself, to read and to change. */
    List<ModelEntry> uses() {
        return uses;
    }

    /** Whether every keyword of this entry counts. */
    boolean isDefinedBy(ModelEntry entry) {
        return entry.equals(definition) || entry.equals(decider);
    }

    List<ModelEntry> definingEntries() {
        return entries.stream().filter(this::isDefinedBy).toList();
    }

    ModelEntity.Kind kind() {
        if (extern != null) {
            return ModelEntity.Kind.EXTERN;
        }
        boolean defined =
                definition != null || decider != null || entries.stream().anyMatch(ModelEntry::isTopLevel);
        return defined ? ModelEntity.Kind.DEFINED : ModelEntity.Kind.MENTIONED;
    }

    /** The last one in the file. */
    Optional<String> description() {
        return entries.stream()
                .filter(entry -> entry.text(Keywords.DESCRIPTION).isPresent())
                .max(Comparator.comparing(Declaration::descriptionPosition, FILE_ORDER))
                .flatMap(entry -> entry.text(Keywords.DESCRIPTION));
    }

    /** What comes through an alias has its anchor's place, which is before the entry. */
    private static SourceLocation descriptionPosition(ModelEntry entry) {
        return Collections.max(
                List.of(
                        entry.place().where(),
                        entry.placeOf(Keywords.DESCRIPTION).where()),
                FILE_ORDER);
    }
}
