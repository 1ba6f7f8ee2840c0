package dev.grazer.entity;

import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Record, File, RecordType or Property. It is mutable and has an identity of its own, because entities can hold each
 * other as values, in cycles too. It is not safe for several threads.
 */
public final class Entity implements Reference {
    private final Role role;
    private final List<Parent> parents = new ArrayList<>();
    private final List<Property> properties = new ArrayList<>();
    private @Nullable Long id;
    private @Nullable String name;
    private @Nullable String description;
    private @Nullable Datatype datatype;
    private @Nullable String unit;
    private Value value = NullValue.NULL;
    private @Nullable String path;
    private @Nullable String file;
    private @Nullable String checksum;
    private @Nullable Long size;
    private @Nullable Origin origin;
    private @Nullable Version version;
    private @Nullable State state;
    private @Nullable List<AclRule> acl;

    public Entity(Role role) {
        this.role = role;
    }

    /** An entity that is like this one and can be changed on its own. Entities held as values are shared. */
    public Entity copy() {
        return copyAs(role);
    }

    /** A {@link #copy} with another role. */
    public Entity copyAs(Role newRole) {
        Entity copy = new Entity(newRole)
                .setId(id)
                .setName(name)
                .setDescription(description)
                .setDatatype(datatype)
                .setUnit(unit)
                .setValue(value)
                .setPath(path)
                .setFile(file)
                .setChecksum(checksum)
                .setSize(size)
                .setOrigin(origin)
                .setVersion(version)
                .setState(state)
                .setAcl(acl);
        copy.parents.addAll(parents);
        copy.properties.addAll(properties);
        return copy;
    }

    public Role role() {
        return role;
    }

    /** The list itself, to read and to change. */
    public List<Parent> parents() {
        return parents;
    }

    /** The list itself, to read and to change. */
    public List<Property> properties() {
        return properties;
    }

    /** Positive in a store; negative for an entity that is about to be inserted. */
    public @Nullable Long id() {
        return id;
    }

    public Entity setId(@Nullable Long id) {
        this.id = id;
        return this;
    }

    public @Nullable String name() {
        return name;
    }

    public Entity setName(@Nullable String name) {
        this.name = name;
        return this;
    }

    public @Nullable String description() {
        return description;
    }

    public Entity setDescription(@Nullable String description) {
        this.description = description;
        return this;
    }

    public @Nullable Datatype datatype() {
        return datatype;
    }

    public Entity setDatatype(@Nullable Datatype datatype) {
        this.datatype = datatype;
        return this;
    }

    public @Nullable String unit() {
        return unit;
    }

    public Entity setUnit(@Nullable String unit) {
        this.unit = unit;
        return this;
    }

    public Value value() {
        return value;
    }

    public Entity setValue(Value value) {
        this.value = value;
        return this;
    }

    /** A File's path in the store. */
    public @Nullable String path() {
        return path;
    }

    public Entity setPath(@Nullable String path) {
        this.path = path;
        return this;
    }

    /** The local file that a File's content comes from. No store keeps it. */
    public @Nullable String file() {
        return file;
    }

    public Entity setFile(@Nullable String file) {
        this.file = file;
        return this;
    }

    /** The SHA-512 of a File's content, in hexadecimal. */
    public @Nullable String checksum() {
        return checksum;
    }

    public Entity setChecksum(@Nullable String checksum) {
        this.checksum = checksum;
        return this;
    }

    /** The length of a File's content, in bytes. */
    public @Nullable Long size() {
        return size;
    }

    public Entity setSize(@Nullable Long size) {
        this.size = size;
        return this;
    }

    /** Where a crawl found the entity; null if it came from elsewhere. */
    public @Nullable Origin origin() {
        return origin;
    }

    public Entity setOrigin(@Nullable Origin origin) {
        this.origin = origin;
        return this;
    }

    /** The version that was read; null if the store did not say. */
    public @Nullable Version version() {
        return version;
    }

    public Entity setVersion(@Nullable Version version) {
        this.version = version;
        return this;
    }

    public @Nullable State state() {
        return state;
    }

    public Entity setState(@Nullable State state) {
        this.state = state;
        return this;
    }

    /** The access control list; null if it was not read, which is not the same as an empty one. */
    public @Nullable List<AclRule> acl() {
        return acl;
    }

    public Entity setAcl(@Nullable List<AclRule> acl) {
        this.acl = acl == null ? null : List.copyOf(acl);
        return this;
    }

    /** The name, else the id, else the role. */
    @Override
    public String text() {
        return name != null ? name : id != null ? id.toString() : role.label();
    }
}
