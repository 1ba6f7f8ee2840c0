package dev.grazer.store.sqlite;

import static dev.grazer.store.sqlite.IdSet.IN_RUN;
import static dev.grazer.store.sqlite.IdSet.RUNS;

import dev.grazer.cql.Subject;
import dev.grazer.entity.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows the roles and parents of the entities in one state of the store. Nearly every query asks for a type, and
 * reading a large one takes as long as a broad filter does, so those are kept for the next query.
 */
final class QueryMembers {
    private static final int BLOCK = 1 << 14;
    private static final String LAST_OF_FULL_BLOCK = " BETWEEN ? AND ? LIMIT 1 OFFSET " + (BLOCK - 1);

    static final String WITH_ROLE =
            "SELECT group_concat(entity.id) FROM" + RUNS + "CROSS JOIN entity WHERE role = ? AND entity.id" + IN_RUN;
    static final String CHILDREN = "SELECT group_concat(child) FROM" + RUNS
            + "CROSS JOIN parent WHERE parent.parent = ? AND role = ? AND child" + IN_RUN;

    static final String WITH_ROLE_IN_BLOCK = "SELECT 1 FROM entity WHERE role = ? AND id" + LAST_OF_FULL_BLOCK;
    static final String CHILDREN_IN_BLOCK =
            "SELECT 1 FROM parent WHERE parent = ? AND role = ? AND child" + LAST_OF_FULL_BLOCK;

    /** It hops from one distinct parent to the next, and never visits the million records of a type. */
    static final String PARENTS = """
            WITH RECURSIVE parents (id) AS (
              SELECT min(parent) FROM parent
              UNION ALL SELECT (SELECT min(parent) FROM parent WHERE parent > id) FROM parents WHERE id NOT NULL)
            SELECT group_concat(id) FROM parents""";

    /** Up to this many candidates are looked up one by one, and a group of no more members is not kept. */
    private static final int FEW = 2000;

    private static final int GROUPS_KEPT = 32;

    private final QueryIndexes indexes;
    private final Map<Group, IdSet> kept = new HashMap<>();
    private @Nullable IdSet parents;

    /** The entities that one of the statements above finds with these parameters. */
    private record Group(String sql, String inBlock, List<Object> parameters) {
        Object[] between(long first, long last) {
            return Stream.concat(parameters.stream(), Stream.of(first, last)).toArray();
        }

        Object[] with(String runs) {
            return Stream.concat(Stream.of(runs), parameters.stream()).toArray();
        }
    }

    QueryMembers(QueryIndexes indexes) {
        this.indexes = indexes;
    }

    /** Those of the candidates that exist and have one of the roles. */
    IdSet withRole(Set<Role> roles, IdSet candidates) {
        return members(
                roles.stream().map(role -> new Group(WITH_ROLE, WITH_ROLE_IN_BLOCK, List.of(Document.code(role)))),
                candidates);
    }

    /** Those of the candidates that have one of the roles and descend from one of the ancestors. */
    IdSet descendants(IdSet ancestors, Set<Role> roles, IdSet candidates) {
        if (parents == null) {
            parents = indexes.ids(PARENTS);
        }
        IdSet lineage = IdSet.EMPTY;
        IdSet generation = ancestors.and(parents);
        while (!generation.isEmpty()) {
            lineage = lineage.or(generation);
            generation = children(generation, Subject.ALL_ROLES, parents.without(lineage));
        }
        return children(lineage, roles, candidates);
    }

    private IdSet children(IdSet of, Set<Role> roles, IdSet candidates) {
        Stream<Group> groups = of.toList().stream()
                .flatMap(parent -> roles.stream()
                        .map(role -> new Group(CHILDREN, CHILDREN_IN_BLOCK, List.of(parent, Document.code(role)))));
        return members(groups, candidates);
    }

    private IdSet members(Stream<Group> groups, IdSet candidates) {
        if (candidates.size() > FEW) {
            return IdSet.union(groups.toList(), this::whole).and(candidates);
        }
        String runs = candidates.runs();
        return IdSet.union(groups.toList(), group -> read(group, runs));
    }

    private IdSet whole(Group group) {
        IdSet members = kept.get(group);
        if (members == null) {
            members = readByBlocks(group);
            if (members.size() > FEW && kept.size() < GROUPS_KEPT) {
                kept.put(group, members);
            }
        }
        return members;
    }

    /** The rows of a table have consecutive ids, and stepping over a block of them is several times faster than reading it. */
    private IdSet readByBlocks(Group group) {
        String isFull = "SELECT EXISTS (" + group.inBlock() + ")";
        List<IdSet> fullBlocks = new ArrayList<>();
        long lastId = indexes.number("SELECT max(id) FROM entity");
        for (long first = 0; first <= lastId; first += BLOCK) {
            long last = first + BLOCK - 1;
            if (indexes.number(isFull, group.between(first, last)) == 1) {
                fullBlocks.add(IdSet.range(first, last));
            }
        }
        IdSet full = IdSet.union(fullBlocks, block -> block);
        return full.or(read(group, IdSet.range(0, lastId).without(full).runs()));
    }

    private IdSet read(Group group, String runs) {
        return indexes.ids(group.sql(), group.with(runs));
    }
}
