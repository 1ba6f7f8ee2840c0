package dev.grazer.wire;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entity with what travels beside it in one request or response. Its lists and maps may be changed. */
public final class WireEntity {
    static final String QUERY_TEMPLATE = "QueryTemplate";

    private final Entity entity;
    private final boolean hasRole;
    private final Map<String, String> flags = new LinkedHashMap<>();
    private final List<Message> messages = new ArrayList<>();
    private final Map<Integer, List<Message>> parentMessages = new HashMap<>();
    private final Map<Integer, List<Message>> propertyMessages = new HashMap<>();
    private @Nullable String cuid;
    private @Nullable String upload;
    private @Nullable String unknownId;
    private List<String> permissions = List.of();
    private boolean hasCompleteHistory;
    private boolean isQueryTemplate;

    public WireEntity(Entity entity) {
        this(entity, true);
    }

    private WireEntity(Entity entity, boolean hasRole) {
        this.entity = entity;
        this.hasRole = hasRole;
    }

    /** An entity under the tag {@code Entity}. The role of the given one means nothing. */
    public static WireEntity withoutRole(Entity entity) {
        return new WireEntity(entity, false);
    }

    /** An entity under the tag {@code QueryTemplate}, of which only the attributes are kept. It has no role. */
    static WireEntity queryTemplate(Entity entity) {
        WireEntity template = withoutRole(entity);
        template.isQueryTemplate = true;
        return template;
    }

    /** The placeholder for an id, or an {@code id@version}, that was asked for in vain. */
    public static WireEntity missingId(String id) {
        WireEntity placeholder = missing(new Entity(Role.RECORD));
        placeholder.unknownId = id;
        return placeholder;
    }

    /** The placeholder for a name that was asked for in vain. */
    public static WireEntity missingName(String name) {
        return missing(new Entity(Role.RECORD).setName(name));
    }

    private static WireEntity missing(Entity asked) {
        WireEntity placeholder = withoutRole(asked);
        placeholder.messages.add(Message.error(Message.DOES_NOT_EXIST, "Entity does not exist."));
        return placeholder;
    }

    public Entity entity() {
        return entity;
    }

    /** False under the tag {@code Entity}; {@link #entity} is then a Record for want of a role. */
    public boolean hasRole() {
        return hasRole;
    }

    public boolean isQueryTemplate() {
        return isQueryTemplate;
    }

    /** What the user may do with the entity, such as {@code UPDATE:NAME}. They are written, and never read. */
    List<String> permissions() {
        return permissions;
    }

    public WireEntity setPermissions(List<String> permissions) {
        this.permissions = permissions;
        return this;
    }

    /** Whether the entity's version leads to all its others. */
    boolean hasCompleteHistory() {
        return hasCompleteHistory;
    }

    public WireEntity setCompleteHistory(boolean isComplete) {
        this.hasCompleteHistory = isComplete;
        return this;
    }

    /** The client's mark, which a response repeats so that it can be paired with the request. */
    public @Nullable String cuid() {
        return cuid;
    }

    public WireEntity setCuid(@Nullable String cuid) {
        this.cuid = cuid;
        return this;
    }

    /** The file name of the part of a multipart request that holds a File's content. */
    public @Nullable String upload() {
        return upload;
    }

    public WireEntity setUpload(@Nullable String upload) {
        this.upload = upload;
        return this;
    }

    /** The entity's own flags. A flag without a value has the empty text. */
    public Map<String, String> flags() {
        return flags;
    }

    /** The messages about the entity as a whole. */
    public List<Message> messages() {
        return messages;
    }

    /** The messages about the parent at this index of the entity's list. */
    public List<Message> messagesOfParent(int index) {
        return List.copyOf(parentMessages.getOrDefault(index, List.of()));
    }

    public void addParentMessage(int index, Message message) {
        parentMessages.computeIfAbsent(index, absent -> new ArrayList<>()).add(message);
    }

    /** The messages about the property at this index of the entity's list. */
    public List<Message> messagesOfProperty(int index) {
        return List.copyOf(propertyMessages.getOrDefault(index, List.of()));
    }

    public void addPropertyMessage(int index, Message message) {
        propertyMessages.computeIfAbsent(index, absent -> new ArrayList<>()).add(message);
    }

    /** The messages about the entity, its parents and its properties. */
    public Stream<Message> allMessages() {
        return Stream.of(List.of(messages), parentMessages.values(), propertyMessages.values())
                .flatMap(lists -> lists.stream().flatMap(List::stream));
    }

    public boolean hasError() {
        boolean hasMessages = !messages.isEmpty() || !parentMessages.isEmpty() || !propertyMessages.isEmpty();
        return hasMessages && allMessages().anyMatch(Message::isError);
    }

    String tag() {
        return hasRole ? entity.role().label() : isQueryTemplate ? QUERY_TEMPLATE : "Entity";
    }

    @Nullable
    String idText() {
        Long id = entity.id();
        return id == null ? unknownId : id.toString();
    }
}
