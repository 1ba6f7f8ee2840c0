package dev.grazer.convert.draft;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.model.DataModel;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The names that other data models use in the store that a draft is meant for. The draft uses them alike, or not at all. */
public final class TakenNames {
    private static final String MODEL_FILE = "model.yml";
    private static final int MOST_NEIGHBOURS = 500;

    /** By name in lower case: the datatype of a property, or empty for a record type. */
    private final Map<String, Optional<Datatype>> definitions = new HashMap<>();

    /** Adds the definitions of a store or a model. Of two with one name the first counts. */
    public void add(Collection<Entity> entities) {
        for (Entity entity : entities) {
            String name = entity.name();
            if (name != null && (entity.role() == Role.RECORD_TYPE || entity.role() == Role.PROPERTY)) {
                definitions.putIfAbsent(Names.fold(name), Optional.ofNullable(entity.datatype()));
            }
        }
    }

    /** Adds the models of the other labs in a folder, since a crawl from there takes them all into one store. */
    public void addLabsIn(Path folder, Path ownLab) {
        try (Stream<Path> labs = Files.list(folder)) {
            labs.filter(other -> !other.normalize().equals(ownLab.normalize()))
                    .map(other -> other.resolve(MODEL_FILE))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .limit(MOST_NEIGHBOURS)
                    .forEach(this::addModel);
        } catch (IOException | UncheckedIOException unlisted) {
            // Nothing is known of the neighbours then.
        }
    }

    private void addModel(Path file) {
        try {
            add(DataModel.read(UserFile.of(file), null, Warnings.IGNORE).entities());
        } catch (InputException unreadable) {
            // A mistake in another lab's model is none of this draft.
        }
    }

    boolean allowsType(String name) {
        return definitions.getOrDefault(Names.fold(name), Optional.empty()).isEmpty();
    }

    /** The datatype that a property of this name can have for such values; empty if the name is taken otherwise. */
    Optional<Datatype> datatypeFor(String name, Datatype wanted) {
        return definitions.getOrDefault(Names.fold(name), Optional.of(wanted)).filter(taken -> holds(taken, wanted));
    }

    static boolean holds(Datatype datatype, Datatype values) {
        return datatype.isList() == values.isList()
                && (datatype.element().equalsIgnoreCase(values.element())
                        || (datatype.asSingle().equals(Datatype.DOUBLE)
                                && values.asSingle().equals(Datatype.INTEGER)));
    }
}
