import dev.grazer.convert.Children;
import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.ExtendedConverter;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.RecordRules;
import dev.grazer.convert.Scope;
import dev.grazer.convert.basic.PropertiesFromDictConverter;
import dev.grazer.element.FileElement;
import dev.grazer.text.UserFile;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import dev.grazer.transform.TransformerPlugin;
import dev.grazer.transform.TransformerType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The plug-in that PluginTest compiles. */
public class Trial implements ConverterPlugin, TransformerPlugin {
    @Override
    public List<ConverterType> converters() {
        return List.of(
                new ConverterType("trial", List.of("Failing"), Failing::new),
                new ConverterType("trial", List.of("Table"), Table::new),
                new ConverterType("trial", List.of("Unpacking"), Unpacking::new),
                new ConverterType("trial", List.of("Sharing"), Sharing::new),
                new ConverterType("trial", List.of("Declaring"), node -> new FileConverter(node) {
                    @Override
                    public Optional<Set<String>> recordKeys() {
                        return Optional.of(Set.of("Own"));
                    }
                }));
    }

    @Override
    public List<TransformerType> transformers() {
        return List.of(
                new TransformerType("trial", List.of("library"), parameters -> (input, warnings) -> Library.answer()),
                new TransformerType("trial", List.of("nothing"), parameters -> (input, warnings) -> null));
    }

    static class Library {
        static Value answer() {
            return Value.of(42);
        }
    }

    public static class Unready extends Trial {
        static final int SETTING = Integer.parseInt("unset");
    }

    static class Failing extends FileConverter {
        private final String step;
        private final Path lock;

        Failing(NodeSettings node) {
            super(node);
            step = node.text("step").orElse("");
            lock = node.context().workingDirectory().resolve("lock");
            reach("factory");
        }

        private void reach(String reached) {
            if (reached.equals(step)) {
                throw new AssertionError("broke in\n" + step);
            }
        }

        @Override
        public boolean matches(FileElement file, Match match) {
            reach("matches");
            return true;
        }

        @Override
        public void makeRecords(FileElement file, Scope scope) {
            reach("makeRecords");
        }

        @Override
        public Children children(FileElement file, Scope scope) {
            reach("children");
            Children none = () -> {
                reach("next");
                return null;
            };
            return none.onClose(() -> reach("close")).onClose(() -> Files.deleteIfExists(lock));
        }
    }

    static class Table extends ExtendedConverter<FileElement> {
        private final Path lock;

        Table(NodeSettings node) {
            super(node, "CSVTableConverter", FileElement.class);
            lock = node.context().workingDirectory().resolve("lock");
        }

        @Override
        public void makeRecords(FileElement file, Scope scope) {
            RecordRules.parse("Log: {steps: +before}").apply(scope);
        }

        @Override
        public void afterRecords(FileElement file, Scope scope) {
            RecordRules.of(MappingValue.of(Map.of("Log", MappingValue.of(Map.of("steps", Value.of("+after"))))))
                    .apply(scope);
        }

        @Override
        public Children children(FileElement file, Scope scope) throws IOException {
            return super.children(file, scope).onClose(() -> Files.delete(lock));
        }
    }

    /** Makes a file of each line, and removes these afterwards. */
    static class Unpacking extends FileConverter {
        private final Path scratch;

        Unpacking(NodeSettings node) {
            super(node);
            scratch = node.context().workingDirectory().resolve("scratch");
        }

        @Override
        public Children children(FileElement file, Scope scope) throws IOException {
            List<FileElement> parts = new ArrayList<>();
            for (String line : Files.readAllLines(file.file().path())) {
                Path part = Files.writeString(scratch.resolve(parts.size() + ".json"), line);
                parts.add(new FileElement(part.getFileName().toString(), UserFile.of(part), true));
            }
            Children children = Children.of(parts);
            for (FileElement part : parts) {
                children = children.onClose(() -> Files.delete(part.file().path()));
            }
            return children;
        }
    }

    /** Uses the outer record Furnace in place of any record that is named like it. */
    static class Sharing extends PropertiesFromDictConverter {
        Sharing(NodeSettings node) {
            super(node);
        }

        @Override
        protected RecordDraft referencedRecord(RecordDraft record, Scope scope) {
            record.get("old").ifPresent(value -> record.set("new", value, null, scope.origin()));
            record.remove("old");
            RecordDraft furnace = scope.record("Furnace");
            return record.name().equals(furnace.name()) ? furnace : record;
        }
    }
}
