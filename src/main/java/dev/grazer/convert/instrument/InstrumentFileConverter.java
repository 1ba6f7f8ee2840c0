package dev.grazer.convert.instrument;

import dev.grazer.convert.Children;
import dev.grazer.convert.FileConverter;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.Scope;
import dev.grazer.convert.header.HeaderFormat;
import dev.grazer.convert.header.HeaderInput;
import dev.grazer.element.DictElement;
import dev.grazer.element.FileElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** An image, scan or other file of an instrument. Its one child is its header. */
final class InstrumentFileConverter extends FileConverter {
    private static final MappingValue.Key FORMAT = MappingValue.Key.of("format");

    private final List<HeaderFormat> added;

    InstrumentFileConverter(NodeSettings node, List<HeaderFormat> added) {
        super(node);
        this.added = added;
    }

    @Override
    public Children children(FileElement file, Scope scope) {
        return Children.of(List.of(new DictElement(file.name() + "_child_dict", header(file, added, scope), false)));
    }

    /** Added formats come first, since many a vendor's format is a TIFF file with more in it. */
    static MappingValue header(FileElement file, List<HeaderFormat> added, Warnings warnings) {
        try (HeaderInput input = HeaderInput.open(file, warnings)) {
            byte[] start = input.peek(HeaderFormat.START_SIZE);
            for (HeaderFormat format : added) {
                if (format.recognises(start)) {
                    return read(format, input);
                }
            }
            return read(
                    BuiltInFormat.of(start)
                            .orElseThrow(() -> OtherFormats.refusal(start))
                            .asFormat(),
                    input);
        } catch (IOException e) {
            throw InputException.unreadable(file.file().shown(), e);
        } catch (InputException e) {
            throw e.orAt(file.file().location());
        }
    }

    private static MappingValue read(HeaderFormat format, HeaderInput input) throws IOException {
        MappingValue header = format.read(input);
        List<MappingValue.Key> keys = new ArrayList<>(List.of(FORMAT));
        List<Value> values = new ArrayList<>(List.of(Value.of(format.name())));
        for (int i = 0; i < header.size(); i++) {
            if (!header.name(i).equals(FORMAT.name())) {
                keys.add(header.keys().get(i));
                values.add(header.value(i));
            }
        }
        return new MappingValue(keys, values);
    }
}
