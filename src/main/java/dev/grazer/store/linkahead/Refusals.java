package dev.grazer.store.linkahead;

import static dev.grazer.text.Messages.quote;

import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.Messages;
import dev.grazer.text.value.FloatValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import dev.grazer.wire.Message;
import dev.grazer.wire.Response;
import dev.grazer.wire.WireEntity;
import dev.grazer.wire.WireValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says why a server refused a write. */
final class Refusals {
    private static final int NOT_ALL_QUALIFIED = 12;

    /** These only say that something else in the entity or the batch is wrong. */
    private static final Set<Integer> ECHOES = Set.of(NOT_ALL_QUALIFIED, 114, 116);

    private static final int SHOWN_PATHS = 3;
    private static final int SHOWN_VALUES = 12;

    private Refusals() {}

    private record Cause(Message error, String part, Value value) {}

    /** The first reason; empty if the response holds no error. */
    static Optional<String> explain(Response response, RequestBatch sent, Session session) {
        return faultOf(response, sent, session).map(ServerFault::getMessage);
    }

    static void requireNone(Response response, RequestBatch sent, Session session) {
        faultOf(response, sent, session).ifPresent(fault -> {
            throw fault;
        });
    }

    /** Each entity is refused for its innermost error. */
    private static Optional<ServerFault> faultOf(Response response, RequestBatch sent, Session session) {
        Map<Long, String> culprits = new LinkedHashMap<>();
        List<Message> general = new ArrayList<>();
        for (WireEntity answer : response.entities()) {
            Optional<Cause> cause = answer.hasError() ? innermost(answer) : Optional.empty();
            Optional<Entity> entity = sent.pairedWith(answer);
            if (cause.isPresent() && entity.isPresent() && !cause.get().error().hasCode(NOT_ALL_QUALIFIED)) {
                culprits.put(entity.get().id(), explain(cause.get(), entity.get(), session));
            } else {
                cause.ifPresent(it -> general.add(it.error()));
            }
        }
        response.messages().stream().filter(Message::isError).forEach(general::add);
        return culprits.values().stream()
                .findFirst()
                .or(() -> general.stream()
                        .min(Comparator.comparing(Refusals::isEcho))
                        .map(error -> session + " refuses a batch: " + reason(error, session)))
                .map(first -> ServerFault.invalid(first, culprits));
    }

    private static Optional<Cause> innermost(WireEntity answer) {
        List<Cause> causes = new ArrayList<>();
        List<Parent> parents = answer.entity().parents();
        for (int i = 0; i < parents.size(); i++) {
            String part = part("parent", parents.get(i).name(), parents.get(i).id());
            answer.messagesOfParent(i).forEach(message -> causes.add(new Cause(message, part, NullValue.NULL)));
        }
        for (int i = 0; i < answer.entity().properties().size(); i++) {
            Property property = answer.entity().properties().get(i);
            String part = part("property", property.name(), property.id());
            answer.messagesOfProperty(i).forEach(message -> causes.add(new Cause(message, part, property.value())));
        }
        answer.messages().forEach(message -> causes.add(new Cause(message, "", NullValue.NULL)));
        return causes.stream()
                .filter(cause -> cause.error().isError())
                .min(Comparator.comparing(cause -> isEcho(cause.error())));
    }

    private static boolean isEcho(Message error) {
        return ECHOES.stream().anyMatch(error::hasCode);
    }

    private static String explain(Cause cause, Entity entity, Session session) {
        String start = session + " refuses " + describe(entity) + cause.part() + ": " + reason(cause.error(), session);
        if (!cause.value().isNull()) {
            return start + "; the value is " + shown(cause.value());
        }
        return start + (cause.part().isEmpty() ? details(entity) : "");
    }

    private static String reason(Message error, Session session) {
        return session.hide(error.description()).replaceFirst("\\.$", "");
    }

    private static String part(String kind, @Nullable String name, @Nullable Long id) {
        return " for its " + kind + " " + (name == null ? id : quote(name));
    }

    /** Blames entities that can only be written together: those with a known weakness, or else all. */
    static Map<Long, String> withoutReason(List<Entity> together, ServerFault fault) {
        List<Entity> suspects = together.stream()
                .filter(entity ->
                        isBareFile(entity) || entity.properties().stream().anyMatch(Refusals::isSuspect))
                .toList();
        Map<Long, String> reasons = new LinkedHashMap<>();
        for (Entity entity : suspects.isEmpty() ? together : suspects) {
            String others = together.size() == 1 ? "" : " or one of the " + (together.size() - 1) + " that go with it";
            reasons.put(
                    entity.id(),
                    describe(entity) + others + " cannot be written: " + fault.getMessage() + details(entity));
        }
        return reasons;
    }

    static String ofBareFile(Entity file, Session session) {
        return session + " refuses new Files such as " + describe(file) + details(file);
    }

    /** Whether it is a new File whose content the server is not given. */
    static boolean isBareFile(Entity entity) {
        return entity.role() == Role.FILE && Objects.requireNonNullElse(entity.id(), 0L) < 0 && entity.file() == null;
    }

    /** What helps to see why an entity is refused as a whole. */
    private static String details(Entity entity) {
        if (isBareFile(entity) || entity.properties().isEmpty()) {
            return adviceOnFiles(List.of(entity));
        }
        return entity.properties().stream()
                .sorted(Comparator.comparing(property -> !isSuspect(property)))
                .limit(SHOWN_VALUES)
                .map(property -> property.name() + " = " + shown(property.value())
                        + (isSuspect(property) ? " (which LinkAhead's database is known to refuse)" : ""))
                .map(Messages::oneLine)
                .collect(Collectors.joining(
                        ", ", "; it has ", entity.properties().size() > SHOWN_VALUES ? " and more" : ""));
    }

    private static boolean isSuspect(Property property) {
        return ListValues.items(property.value()).stream()
                .anyMatch(item -> item instanceof FloatValue number
                        ? !Double.isFinite(number.value())
                        : item instanceof TextValue
                                && ServerLimits.wideCharacter(item.text()).isPresent());
    }

    private static String shown(Value value) {
        return quote(ListValues.items(value).stream()
                .map(item -> item.isNull() ? "" : WireValues.text(item))
                .collect(Collectors.joining(", ")));
    }

    /** The end of a message about a batch that would insert Files without content; otherwise nothing. */
    static String adviceOnFiles(List<Entity> batch) {
        List<String> paths = batch.stream()
                .filter(Refusals::isBareFile)
                .map(file -> quote(String.valueOf(file.path())))
                .toList();
        if (paths.isEmpty()) {
            return "";
        }
        return "; the server knows no File at "
                + paths.stream().limit(SHOWN_PATHS).collect(Collectors.joining(", "))
                + (paths.size() > SHOWN_PATHS ? " and " + (paths.size() - SHOWN_PATHS) + " more" : "")
                + ": give it the files with --register-files or --upload-files; if loadFiles has registered them, check"
                + " --remove-prefix and --add-prefix";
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
