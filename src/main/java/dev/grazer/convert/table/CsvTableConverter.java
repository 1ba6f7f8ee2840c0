package dev.grazer.convert.table;

import dev.grazer.convert.Children;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.table.column.DecimalMark;
import dev.grazer.convert.table.csv.CsvFile;
import dev.grazer.convert.table.csv.CsvOptions;
import dev.grazer.convert.table.csv.Separator;
import dev.grazer.element.FileElement;
import dev.grazer.text.InputException;
import dev.grazer.text.yaml.YamlNode;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Yields the rows of a CSV or TSV file. */
final class CsvTableConverter extends FileConverter {
    private static final Map<String, DecimalMark> DECIMAL_MARKS =
            Map.of(".", DecimalMark.POINT, ",", DecimalMark.GIVEN_COMMA);

    private final Deferred<CsvOptions> format;
    private final Deferred<TableOptions> options;

    CsvTableConverter(NodeSettings node) {
        super(node);
        format = node.deferred(() -> new CsvOptions(
                separator(node),
                node.encoding().orElse(null),
                node.ifUsable("decimal", mark -> OptionReader.choice("decimal", mark, DECIMAL_MARKS))
                        .orElse(null)));
        options = node.deferred(() -> TableOptions.forCsv(node));
    }

    @Override
    public Children children(FileElement element, Scope scope) throws IOException {
        TableOptions table = options.get();
        CsvFile csv =
                new CsvFile(element.file(), format.get(), table.selection().header(), scope);
        return Table.read(csv.rows(), table.with(csv.decimal()), element.file(), scope);
    }

    private static @Nullable Separator separator(NodeSettings node) {
        String key = node.get("delimiter").isPresent() ? "delimiter" : "sep";
        YamlNode value = node.firstOf("delimiter", "sep").orElse(null);
        if (value == null) {
            return null;
        }
        if (key.equals("delimiter") && node.get("sep").isPresent()) {
            throw new InputException(value.where(), "sep and delimiter mean the same; give only one of them");
        }
        String written = OptionReader.scalar(key, value).written();
        try {
            return Separator.of(written);
        } catch (InputException e) {
            throw new InputException(value.where(), key + ": " + e.problem(), e);
        }
    }
}
