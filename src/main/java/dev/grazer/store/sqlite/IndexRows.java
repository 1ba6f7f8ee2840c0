package dev.grazer.store.sqlite;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.ListValues;
import dev.grazer.store.sqlite.Document.Use;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rows of the tables parent, file and term that follow from some documents. */
record IndexRows(List<ParentRow> parents, List<FileRow> files, List<TermRow> terms) {
    record ParentRow(long child, long parent, int role) {}

    record FileRow(String path, long entity) {}

    record TermRow(long property, Term term, long entity) implements Comparable<TermRow> {
        /** In about the order of the index. */
        @Override
        public int compareTo(TermRow other) {
            int order =
                    property != other.property ? Long.compare(property, other.property) : term.compareKeys(other.term);
            return order != 0 ? order : Long.compare(entity, other.entity);
        }
    }

    static IndexRows of(List<Document> documents, StoredDefinitions definitions) {
        IndexRows rows = new IndexRows(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        documents.forEach(document -> rows.add(document, definitions));
        // In about the order of the index, neighbours in the list go to the same pages.
        Collections.sort(rows.terms);
        return rows;
    }

    /** Returns the other rows. References stay among them, since one of their indexes is in the order of the batches. */
    IndexRows handValuesTo(SortedTerms held) {
        Map<Boolean, List<TermRow>> areReferences = terms.stream()
                .collect(Collectors.partitioningBy(row -> row.term().isReference()));
        held.add(areReferences.getOrDefault(false, List.of()));
        return new IndexRows(parents, files, areReferences.getOrDefault(true, List.of()));
    }

    IndexRows without(IndexRows others) {
        return new IndexRows(
                without(parents, others.parents), without(files, others.files), without(terms, others.terms));
    }

    /** Equal values of one entity give equal rows, of which the first counts. */
    void insertInto(Database database) {
        database.insertAll("INSERT OR IGNORE INTO parent", "(?, ?, ?)", parents, (statement, offset, row) -> {
            statement.setLong(offset + 1, row.child());
            statement.setLong(offset + 2, row.parent());
            statement.setInt(offset + 3, row.role());
        });
        database.insertAll("INSERT OR ROLLBACK INTO file", "(?, ?)", files, (statement, offset, row) -> {
            statement.setString(offset + 1, row.path());
            statement.setLong(offset + 2, row.entity());
        });
        insert(terms, database);
    }

    static void insert(List<TermRow> terms, Database database) {
        database.insertAll("INSERT OR IGNORE INTO term", "(?, ?, ?, ?, ?)", terms, (statement, offset, row) -> {
            statement.setLong(offset + 1, row.property());
            statement.setInt(offset + 2, row.term().kind());
            statement.setObject(offset + 3, row.term().key());
            statement.setLong(offset + 4, row.entity());
            statement.setObject(offset + 5, row.term().detail());
        });
    }

    void deleteFrom(Database database) {
        for (ParentRow row : parents) {
            database.execute("DELETE FROM parent WHERE child = ? AND parent = ?", row.child(), row.parent());
        }
        for (FileRow row : files) {
            database.execute("DELETE FROM file WHERE path = ?", row.path());
        }
        // With a bare parameter for the kind, SQLite would plan each run anew, to try the indexes of references.
        for (TermRow row : terms) {
            database.execute(
                    "DELETE FROM term WHERE property = ? AND kind = (? + 0) AND key = ? AND entity = ? AND detail = ?",
                    row.property(),
                    row.term().kind(),
                    row.term().key(),
                    row.entity(),
                    row.term().detail());
        }
    }

    private void add(Document document, StoredDefinitions definitions) {
        long id = document.id();
        for (long parent : document.parents()) {
            parents.add(new ParentRow(id, parent, Document.code(document.role())));
        }
        if (document.head().path() != null) {
            files.add(new FileRow(document.head().path(), id));
        }
        addText(Term.NAME, document.head().name(), id);
        addText(Term.DESCRIPTION, document.head().meaning().description(), id);
        for (Use use : document.uses()) {
            Datatype datatype = definitions.datatypeOf(use);
            for (Value item : ListValues.items(use.value())) {
                Term term = term(item, use, datatype);
                terms.add(new TermRow(use.property(), term, id));
                if (use.name() != null) {
                    terms.add(new TermRow(OwnNameIndex.property(use.name(), use.property()), term, id));
                }
            }
        }
    }

    private void addText(long property, @Nullable String text, long entity) {
        if (text != null) {
            terms.add(new TermRow(property, Term.of(text), entity));
        }
    }

    private static Term term(Value item, Use use, Datatype datatype) {
        if (item.isNull()) {
            return use.value().isNull() ? Term.NO_VALUE : Term.NULL_IN_LIST;
        }
        Value plain = datatype.isReference() ? Value.of(VersionPins.target(item)) : item;
        return Term.of(plain, datatype, use.overrides().unit()).orElseThrow();
    }

    private static <T> List<T> without(List<T> rows, List<T> others) {
        Set<T> unwanted = new HashSet<>(others);
        return rows.stream().filter(row -> !unwanted.contains(row)).toList();
    }
}
