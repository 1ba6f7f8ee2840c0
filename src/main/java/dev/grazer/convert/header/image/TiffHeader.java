package dev.grazer.convert.header.image;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.Rational;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.header.HeaderValues;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import org.jspecify.annotations.Nullable;

/** The tags of a TIFF or BigTIFF file, and of the EXIF block that other images hold in the same form. */
public final class TiffHeader {
    private static final int USER_COMMENT = 37510;
    private static final int MOST_BYTES_AS_NUMBERS = 16;
    private static final int DEEPEST = 8;

    private final StrictTiffStream stream;

    private TiffHeader(StrictTiffStream stream) {
        this.stream = stream;
    }

    /** The tags of the first page, then {@code pages} with those of each. */
    public static MappingValue read(HeaderInput input) throws IOException {
        List<Value> pages = new ArrayList<>();
        pages(input, Long.MAX_VALUE).forEach(page -> pages.add(MappingValue.of(page)));
        MappingValue first = (MappingValue) pages.get(0);
        List<MappingValue.Key> keys = new ArrayList<>(first.keys());
        List<Value> values = new ArrayList<>(first.values());
        keys.add(MappingValue.Key.of("pages"));
        values.add(new ListValue(pages));
        return new MappingValue(keys, values);
    }

    /** The tags of the main image in the EXIF block of this size that comes next. */
    static Map<String, Value> exif(HeaderInput input, long size) throws IOException {
        long end = input.position() + size;
        Map<String, Value> tags = pages(input, size).get(0);
        input.order(ByteOrder.BIG_ENDIAN);
        input.seek(end);
        return tags;
    }

    private static List<Map<String, Value>> pages(HeaderInput input, long size) throws IOException {
        try (StrictTiffStream stream = new StrictTiffStream(input, size)) {
            CompoundDirectory pages = (CompoundDirectory) new TIFFReader().read(stream);
            if (pages.directoryCount() == 0) {
                throw stream.isSpent() ? input.tooLarge() : input.damaged("there is no page");
            }
            if (stream.endsInCircle()) {
                throw input.damaged("its pages run in a circle");
            }
            if (stream.isSpent()) {
                input.warn("only its first " + pages.directoryCount() + " pages are listed: it has "
                        + input.tooLarge().problem());
            }
            TiffHeader header = new TiffHeader(stream);
            List<Map<String, Value>> all = new ArrayList<>();
            for (int i = 0; i < pages.directoryCount(); i++) {
                all.add(header.tags(pages.getDirectory(i), 0, 0));
            }
            if (size == Long.MAX_VALUE && all.get(0).isEmpty()) {
                throw input.damaged("its first page has no tags");
            }
            return all;
        } catch (IIOException | EOFException e) {
            throw input.damaged("it does not start as TIFF does");
        } catch (StackOverflowError e) {
            throw input.damaged("its pages lie too deep inside one another");
        }
    }

    /** The EXIF tags stand among those of their page. */
    private Map<String, Value> tags(Directory directory, int owner, int depth) {
        Map<String, Value> tags = new LinkedHashMap<>();
        for (Entry entry : directory) {
            int tag = (Integer) entry.getIdentifier();
            if (tag == TagNames.EXIF && entry.getValue() instanceof Directory exif) {
                tags(exif, tag, depth + 1).forEach(tags::putIfAbsent);
            } else {
                Value value = value(entry.getValue(), tag, depth);
                if (value != null) {
                    tags.putIfAbsent(TagNames.of(tag, owner), value);
                }
            }
        }
        return tags;
    }

    /** Null for what is binary, or too long to be more than a table of places. */
    private @Nullable Value value(@Nullable Object stored, int tag, int depth) {
        if (stored instanceof String text) {
            return Value.of(stream.mended(text).strip());
        }
        if (stored instanceof Float number) {
            return HeaderValues.shortest(number);
        }
        if (stored instanceof Number number) {
            return number instanceof Rational || number instanceof Double
                    ? Value.of(number.doubleValue())
                    : Value.of(number.longValue());
        }
        if (stored instanceof Directory inner) {
            return depth < DEEPEST ? MappingValue.of(tags(inner, tag, depth + 1)) : null;
        }
        if (stored instanceof byte[] bytes) {
            return ofBytes(bytes, tag);
        }
        if (stored == null || !stored.getClass().isArray() || Array.getLength(stored) > HeaderValues.LONGEST_LIST) {
            return null;
        }
        List<Value> items = new ArrayList<>();
        if (stored instanceof long[] places) {
            for (long place : places) {
                items.add(Value.of(place));
            }
            return HeaderValues.oneOrList(items);
        }
        for (int i = 0; i < Array.getLength(stored); i++) {
            items.add(Objects.requireNonNullElse(value(Array.get(stored, i), tag, depth), NullValue.NULL));
        }
        return stored instanceof String[] && items.isEmpty() ? Value.of("") : HeaderValues.oneOrList(items);
    }

    private static @Nullable Value ofBytes(byte[] bytes, int tag) {
        boolean namesEncoding = tag == USER_COMMENT && HeaderValues.hasAt(bytes, 0, "ASCII\0\0\0");
        Optional<Value> text =
                HeaderValues.textIfPrintable(namesEncoding ? Arrays.copyOfRange(bytes, 8, bytes.length) : bytes);
        if (text.isPresent() || bytes.length > MOST_BYTES_AS_NUMBERS) {
            return text.orElse(null);
        }
        return HeaderValues.oneOrList(IntStream.range(0, bytes.length)
                .<Value>mapToObj(i -> Value.of(Byte.toUnsignedInt(bytes[i])))
                .toList());
    }
}
