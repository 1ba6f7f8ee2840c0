package dev.grazer.web.linkahead;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.store.FileContents.Upload;
import dev.grazer.wire.Message;
import dev.grazer.wire.WireEntity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entity of a write on its way to the store. What was sent stays as it is and collects the messages, since a refusal
 * repeats it. The checks fill another entity with ids and typed values.
 */
final class SubmittedEntity {
    private final WireEntity sent;
    private final Entity entity;
    private final @Nullable Entity replaced;
    private @Nullable Upload upload;

    /**
     * Starts with the attributes that every role has.
     *
     * @param id the stored one for an update, and a negative one for an insert
     * @param replaced what an update replaces
     */
    SubmittedEntity(WireEntity sent, long id, @Nullable Entity replaced) {
        Entity given = sent.entity();
        String name = given.name();
        this.sent = sent;
        this.replaced = replaced;
        this.entity = new Entity((replaced == null ? given : replaced).role())
                .setId(id)
                .setName(name == null || name.isEmpty() ? null : name)
                .setDescription(given.description())
                .setUnit(given.unit())
                .setAcl(given.acl());
    }

    WireEntity sent() {
        return sent;
    }

    Entity entity() {
        return entity;
    }

    long id() {
        return requireNonNull(entity.id());
    }

    @Nullable
    Entity replaced() {
        return replaced;
    }

    @Nullable
    Upload upload() {
        return upload;
    }

    void setUpload(Upload upload) {
        this.upload = upload;
        entity.setSize(upload.size()).setChecksum(upload.checksum());
    }

    /** Runs a check of the entity as a whole. */
    void check(Runnable check) {
        try {
            check.run();
        } catch (UnqualifiedException fault) {
            tell(fault.error());
        }
    }

    /** Runs a check of the parent at this index of what was sent. */
    void checkParent(int index, Runnable check) {
        try {
            check.run();
        } catch (UnqualifiedException fault) {
            sent.addParentMessage(index, fault.error());
            tell(Errors.UNQUALIFIED_PARENTS);
        }
    }

    /** Runs a check of the property at this index of what was sent. */
    void checkProperty(int index, Runnable check) {
        try {
            check.run();
        } catch (UnqualifiedException fault) {
            sent.addPropertyMessage(index, fault.error());
            tell(Errors.UNQUALIFIED_PROPERTIES);
        }
    }

    void tell(Message message) {
        List<Message> messages = sent.messages();
        if (!messages.contains(message)) {
            messages.add(message);
        }
    }

    /** The answer for an entity that has been written. */
    WireEntity answerWith(Entity written) {
        WireEntity answer = new WireEntity(written).setCuid(sent.cuid());
        answer.messages().addAll(sent.messages());
        return answer;
    }
}
