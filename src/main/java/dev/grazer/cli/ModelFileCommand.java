package dev.grazer.cli;

import static dev.grazer.text.Messages.quote;

import dev.grazer.model.DataModel;
import dev.grazer.model.ModelReader;
import dev.grazer.model.SchemaOptions;
import dev.grazer.store.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** What the model commands share: a file, how to read it, a store and a format. */
abstract class ModelFileCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The model: a JSON schema if its name ends in .json, else YAML.")
    String file = "";

    @Option(
            names = "--array-item-type",
            paramLabel = "NAME=DATATYPE",
            converter = ItemTypeConverter.class,
            description =
                    "JSON schema: the datatype of the items of the array NAME, if it does not describe them. Repeatable.")
    List<ItemType> itemTypes = new ArrayList<>();

    @Option(names = "--ignore-unspecified-array-items", description = "JSON schema: leave out other such arrays.")
    boolean ignoreUnspecifiedArrayItems;

    @Option(
            names = "--no-top-level-recordtype",
            description = "JSON schema: make entities of the root's members, but not of the root.")
    boolean noTopLevelRecordType;

    @Mixin
    StoreOptions target = new StoreOptions();

    @Mixin
    FormatOption format = new FormatOption();

    final Terminal terminal;

    ModelFileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    record ItemType(String array, String datatype) {}

    /** A name may hold "=", which picocli's own maps do not allow. */
    static final class ItemTypeConverter implements ITypeConverter<ItemType> {
        @Override
        public ItemType convert(String argument) {
            int split = argument.lastIndexOf('=');
            if (split <= 0 || split == argument.length() - 1) {
                throw new TypeConversionException(quote(argument) + " is not NAME=DATATYPE, such as depths=DOUBLE");
            }
            return new ItemType(argument.substring(0, split), argument.substring(split + 1));
        }
    }

    DataModel read(@Nullable Store store) {
        Map<String, String> types = new HashMap<>();
        itemTypes.forEach(type -> types.put(type.array(), type.datatype()));
        SchemaOptions options = new SchemaOptions(types, ignoreUnspecifiedArrayItems, !noTopLevelRecordType);
        return new ModelReader(options, store, terminal).read(terminal.file(file));
    }
}
