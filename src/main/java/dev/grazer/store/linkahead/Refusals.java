package dev.grazer.store.linkahead;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.wire.Message;
import dev.grazer.wire.Response;
import dev.grazer.wire.WireEntity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says why a server refused a write. */
final class Refusals {
    /** These only say that something else in the entity or the batch is wrong. */
    private static final Set<Integer> ECHOES = Set.of(12, 114, 116);

    private static final int SHOWN_PATHS = 3;

    private Refusals() {}

    private record Cause(Message error, @Nullable Entity entity, String part) {
        int rank() {
            Integer code = error.code();
            boolean isEcho = code != null && ECHOES.contains(code);
            return (isEcho ? 3 : 0) + (entity == null ? 2 : part.isEmpty() ? 1 : 0);
        }
    }

    /** The innermost error, with the names around it; empty if the response holds no error. */
    static Optional<String> explain(Response response, RequestBatch sent, Session session) {
        List<Cause> causes = new ArrayList<>();
        response.entities().stream()
                .filter(WireEntity::hasError)
                .forEach(answer -> collect(answer, sent.pairedWith(answer).orElse(answer.entity()), causes));
        response.messages().forEach(message -> causes.add(new Cause(message, null, "")));
        return causes.stream()
                .filter(cause -> cause.error().isError())
                .min(Comparator.comparingInt(Cause::rank))
                .map(cause -> explain(cause, sent, session));
    }

    private static String explain(Cause cause, RequestBatch sent, Session session) {
        Entity entity = cause.entity();
        String reason = session.hide(cause.error().description()).replaceFirst("\\.$", "");
        if (entity == null) {
            return session + " refuses a batch: " + reason + adviceOnFiles(sent.entities());
        }
        boolean isAboutAFile = entity.role() == Role.FILE && cause.part().isEmpty();
        return source(entity) + session + " refuses " + describe(entity) + cause.part() + ": " + reason
                + (isAboutAFile ? adviceOnFiles(sent.entities()) : "");
    }

    private static void collect(WireEntity answer, Entity sent, List<Cause> causes) {
        Entity entity = answer.entity();
        for (int i = 0; i < entity.parents().size(); i++) {
            String part = part(
                    "parent",
                    entity.parents().get(i).name(),
                    entity.parents().get(i).id());
            answer.messagesOfParent(i).forEach(message -> causes.add(new Cause(message, sent, part)));
        }
        for (int i = 0; i < entity.properties().size(); i++) {
            String part = part(
                    "property",
                    entity.properties().get(i).name(),
                    entity.properties().get(i).id());
            answer.messagesOfProperty(i).forEach(message -> causes.add(new Cause(message, sent, part)));
        }
        answer.messages().forEach(message -> causes.add(new Cause(message, sent, "")));
    }

    private static String part(String kind, @Nullable String name, @Nullable Long id) {
        return " for its " + kind + " " + (name == null ? id : quote(name));
    }

    /** The end of a message about a batch that would insert Files; otherwise nothing. */
    static String adviceOnFiles(List<Entity> batch) {
        List<String> paths = batch.stream()
                .filter(entity -> entity.role() == Role.FILE && Objects.requireNonNullElse(entity.id(), 0L) < 0)
                .map(file -> quote(String.valueOf(file.path())))
                .toList();
        if (paths.isEmpty()) {
            return "";
        }
        return "; the server knows no File at "
                + paths.stream().limit(SHOWN_PATHS).collect(Collectors.joining(", "))
                + (paths.size() > SHOWN_PATHS ? " and " + (paths.size() - SHOWN_PATHS) + " more" : "")
                + ", and a crawl uploads nothing: register the files there first (loadFiles), or check --remove-prefix"
                + " and --add-prefix";
    }

    static String source(Entity entity) {
        Origin origin = entity.origin();
        return origin == null ? "" : origin.file() + ": ";
    }

    static String describe(Entity entity) {
        String label = entity.name() != null ? entity.name() : entity.path();
        long id = Objects.requireNonNullElse(entity.id(), 0L);
        if (label != null || id > 0) {
            return "the " + entity.role().label() + " " + (label == null ? id : quote(label));
        }
        return entity.parents().stream()
                .flatMap(parent -> Optional.ofNullable(parent.name()).stream())
                .findFirst()
                .map(type -> "a new " + quote(type))
                .orElse("a new " + entity.role().label());
    }
}
