package dev.grazer.model;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The RecordTypes, Properties and Records of one model file. It does not change once it is read. */
public final class DataModel {
    private final List<ModelEntity> members;

    DataModel(List<ModelEntity> members) {
        this.members = List.copyOf(members);
    }

    /**
     * Reads a YAML model, or a JSON schema with the default options. {@link ModelReader} offers more.
     *
     * @param store where {@code extern} names are looked up; without one they are an error
     */
    public static DataModel read(UserFile file, @Nullable Store store, Warnings warnings) {
        return new ModelReader(SchemaOptions.DEFAULT, store, warnings).read(file);
    }

    /**
     * Copies of the entities. Each has its own uses, not inherited ones. A use has a datatype, unit or description only
     * where that differs from the one of the entity it names.
     */
    public List<Entity> entities() {
        return members.stream()
                .map(member -> member.extern() == null
                        ? member.written().copy()
                        : Additions.apply(member.extern(), member.written()))
                .toList();
    }

    List<ModelEntity> members() {
        return members;
    }
}
