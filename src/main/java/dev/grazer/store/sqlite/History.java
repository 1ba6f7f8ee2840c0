package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Inheritance;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Property;
import dev.grazer.entity.Version;
import dev.grazer.entity.VersionReference;
import dev.grazer.store.sqlite.Document.Head;
import dev.grazer.store.sqlite.Document.Meaning;
import dev.grazer.store.sqlite.Document.Use;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the versions of entities. */
record History(Database database, Documents documents) {
    private static final String HEADS = """
            SELECT entity.id, head.id, head.token, head.time, head.user, last.id, last.token, last.time, last.user
            FROM entity CROSS JOIN revision AS head ON head.id = entity.revision
            LEFT JOIN revision AS last ON last.id = (SELECT max(revision) FROM old_version WHERE entity = entity.id)
            WHERE entity.id""" + Database.IN_KEYS;
    private static final String WRITES = """
            SELECT ?1, id, token, time, user FROM revision
            WHERE id IN (SELECT revision FROM entity WHERE id = ?1 UNION SELECT revision FROM old_version WHERE entity = ?1)
            ORDER BY id DESC""";
    private static final String OLD_DOCUMENT = """
            SELECT id, role, old_version.document FROM old_version JOIN entity ON id = entity
            WHERE entity = ? AND old_version.revision = ?""";
    private static final Pattern FROM_HEAD = Pattern.compile("HEAD(?:~([0-9]{1,9}))?", Pattern.CASE_INSENSITIVE);

    /** The write that made one version. */
    private record Write(long revision, String versionId, String date, String user) {
        Version version(boolean isHead, @Nullable Write before, @Nullable Write after) {
            return new Version(versionId, date, user.isEmpty() ? null : user, isHead, beside(before), beside(after));
        }

        private static List<Version> beside(@Nullable Write write) {
            return write == null ? List.of() : List.of(write.version(false, null, null));
        }
    }

    void addHeads(List<Entity> entities) {
        Map<Long, Version> heads = new HashMap<>();
        database.selectByKeys(HEADS, entities.stream().map(Entity::id).toList(), History::head)
                .forEach(head -> heads.put(head.getKey(), head.getValue()));
        entities.forEach(entity -> entity.setVersion(heads.get(entity.id())));
    }

    Optional<Entity> find(VersionReference wanted) {
        List<Write> newestFirst = database.select(WRITES, row -> write(row, 2), wanted.id());
        int age = age(wanted.version(), newestFirst);
        if (age >= newestFirst.size()) {
            return Optional.empty();
        }
        Write write = newestFirst.get(age);
        Version version = write.version(
                age == 0,
                age + 1 < newestFirst.size() ? newestFirst.get(age + 1) : null,
                age > 0 ? newestFirst.get(age - 1) : null);
        List<Document> found = age == 0
                ? documents.withIds(List.of(wanted.id()))
                : database.select(OLD_DOCUMENT, documents::read, wanted.id(), write.revision());
        return found.stream().findFirst().map(document -> show(document).setVersion(version));
    }

    /** How many versions came after this one; past the end of the list if there is no such version. */
    private static int age(String version, List<Write> newestFirst) {
        Matcher fromHead = FROM_HEAD.matcher(version);
        if (fromHead.matches()) {
            return fromHead.group(1) == null ? 0 : Integer.parseInt(fromHead.group(1));
        }
        return IntStream.range(0, newestFirst.size())
                .filter(age -> newestFirst.get(age).versionId().equalsIgnoreCase(version))
                .findFirst()
                .orElse(newestFirst.size());
    }

    /** An old version may point to what has been deleted since. That is shown by its id alone. */
    Entity show(Document old) {
        Head head = old.head();
        Head shown = new Head(head.name(), known(head.meaning()), head.path(), head.size(), head.checksum(), null);
        Entity entity = documents.show(new Document(old.id(), old.role(), shown, old.value(), List.of(), List.of()));
        for (long parent : old.parents()) {
            List<Document> stored = documents.withIds(List.of(parent));
            String name = stored.isEmpty() ? null : stored.get(0).head().name();
            entity.parents().add(new Parent(parent, name, Inheritance.NONE));
        }
        old.uses().forEach(use -> entity.properties().add(show(use)));
        return entity;
    }

    private Property show(Use use) {
        StoredDefinitions model = documents.definitions();
        Meaning own = known(use.overrides());
        if (model.find(use.property()) == null) {
            return asText(use, own, null);
        }
        Use current = new Use(use.property(), use.name(), use.value(), own, use.importance(), List.of());
        return StoredValues.fit(use.value(), model.datatypeOf(current))
                ? model.show(current)
                : asText(use, own, model.get(use.property()).name());
    }

    /** For a value whose datatype is no longer known. */
    private static Property asText(Use use, Meaning own, @Nullable String name) {
        Value texts = ListValues.map(use.value(), item -> item.isNull() ? item : Value.of(item.text()));
        Datatype datatype = texts instanceof ListValue ? Datatype.TEXT.asList() : Datatype.TEXT;
        return new Property(
                use.property(),
                use.name() != null ? use.name() : name,
                own.description(),
                datatype,
                own.unit(),
                texts,
                use.importance(),
                List.of());
    }

    private Meaning known(Meaning meaning) {
        Datatype type = meaning.datatype();
        if (type == null
                || !type.namesEntity()
                || documents.definitions().find(Long.parseLong(type.element())) != null) {
            return meaning;
        }
        Datatype any = type.isList() ? Datatype.REFERENCE.asList() : Datatype.REFERENCE;
        return new Meaning(any, meaning.unit(), meaning.description());
    }

    private static Map.Entry<Long, Version> head(ResultSet row) throws SQLException {
        Write last = row.getObject(6) == null ? null : write(row, 6);
        return Map.entry(row.getLong(1), write(row, 2).version(true, last, null));
    }

    /** The id of the version that the write with this token gave the entity. */
    static String versionId(String token, long entity) {
        return token + HexFormat.of().toHexDigits(entity);
    }

    /** Reads four columns of the table of revisions, from a row that starts with the id of the entity. */
    private static Write write(ResultSet row, int column) throws SQLException {
        return new Write(
                row.getLong(column),
                versionId(row.getString(column + 1), row.getLong(1)),
                Instant.ofEpochMilli(row.getLong(column + 2)).toString(),
                row.getString(column + 3));
    }
}
