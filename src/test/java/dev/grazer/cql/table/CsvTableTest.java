package dev.grazer.cql.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class CsvTableTest {
    @Test
    void listsCanBeToldFromTextsWithCommas() {
        assertThat(lastColumn(list("a", "b"), list("a, b"), Value.of("a, b"), list("say \"a\"", "", " c")))
                .containsExactly("a, b", "\"a, b\"", "\"a, b\"", "\"say \"\"a\"\"\", \"\", \" c\"");
    }

    @Test
    void columnWithoutListsHasItsTextsAsTheyAre() {
        assertThat(lastColumn(Value.of("a, b"), Value.of("\"c\""))).containsExactly("a, b", "\"c\"");
    }

    private static Value list(String... items) {
        return new ListValue(Stream.of(items).<Value>map(Value::of).toList());
    }

    private static List<String> lastColumn(Value... values) {
        List<Entity> records = Stream.of(values)
                .map(value -> {
                    Entity record = new Entity(Role.RECORD);
                    record.properties().add(Property.named("tags").withValue(value));
                    return record;
                })
                .toList();
        ResultTable table = ResultTable.ofWholeEntities();
        records.forEach(table::include);
        StringBuilder csv = new StringBuilder();
        records.forEach(new CsvTable(table, csv)::writeRow);
        try (CSVParser rows = CSVParser.parse(csv.toString(), CSVFormat.RFC4180)) {
            return rows.stream().map(row -> row.get(row.size() - 1)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
