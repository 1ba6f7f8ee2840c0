package dev.grazer.store.sqlite;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.grazer.entity.AclRule;
import dev.grazer.entity.Entity;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The table of access control lists. */
record Acls(Database database) {
    private static final String BY_ENTITY =
            "SELECT entity, grants, priority, role, username, realm, permissions FROM acl WHERE entity"
                    + Database.IN_KEYS + " ORDER BY entity, position";

    /** XML cannot carry this character, so no permission holds it. */
    private static final String END_OF_PERMISSION = "\u001F";

    private record Row(long entity, AclRule rule) {}

    void addTo(List<Entity> entities) {
        List<Long> ids = entities.stream().map(Entity::id).distinct().toList();
        Map<Long, List<AclRule>> rules = database.selectByKeys(BY_ENTITY, ids, Acls::read).stream()
                .collect(groupingBy(Row::entity, mapping(Row::rule, toList())));
        entities.forEach(entity -> entity.setAcl(rules.getOrDefault(entity.id(), List.of())));
    }

    void replace(long entity, List<AclRule> rules) {
        database.execute("DELETE FROM acl WHERE entity = ?", entity);
        List<Integer> positions = IntStream.range(0, rules.size()).boxed().toList();
        database.insertAll("INSERT INTO acl", "(?, ?, ?, ?, ?, ?, ?, ?)", positions, (row, offset, position) -> {
            AclRule rule = rules.get(position);
            row.setLong(offset + 1, entity);
            row.setInt(offset + 2, position);
            row.setBoolean(offset + 3, rule.grants());
            row.setBoolean(offset + 4, rule.hasPriority());
            row.setString(offset + 5, rule.role());
            row.setString(offset + 6, rule.username());
            row.setString(offset + 7, rule.realm());
            row.setString(
                    offset + 8,
                    rule.permissions().stream()
                            .map(name -> name + END_OF_PERMISSION)
                            .collect(joining()));
        });
    }

    private static Row read(ResultSet row) throws SQLException {
        List<String> pieces = List.of(row.getString(7).split(END_OF_PERMISSION, -1));
        return new Row(
                row.getLong(1),
                new AclRule(
                        row.getBoolean(2),
                        row.getBoolean(3),
                        row.getString(4),
                        row.getString(5),
                        row.getString(6),
                        pieces.subList(0, pieces.size() - 1)));
    }
}
