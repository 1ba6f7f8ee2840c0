package dev.grazer.convert.header.dicom;

import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.header.HeaderValues;
import dev.grazer.text.Limit;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements of a DICOM file up to its pixels, by keyword. Each sequence is a list of mappings. */
public final class DicomHeader {
    private static final Limit DEPTH = new Limit("header-depth", 100);
    private static final int MARK_PLACE = 128;
    private static final long UNDEFINED = 0xFFFFFFFFL;
    private static final long NO_END = Long.MAX_VALUE;
    private static final int TRANSFER_SYNTAX = 0x00020010;
    private static final int CHARACTER_SET = 0x00080005;
    private static final int PIXEL_REPRESENTATION = 0x00280103;
    private static final int FIRST_PIXEL_DATA = 0x7FE00008;
    private static final int ITEM = 0xFFFEE000;
    private static final int ITEM_END = 0xFFFEE00D;
    private static final int SEQUENCE_END = 0xFFFEE0DD;
    private static final String BIG_ENDIAN = "1.2.840.10008.1.2.2";
    private static final Set<String> DEFLATED =
            Set.of("1.2.840.10008.1.2.1.99", "1.2.840.10008.1.2.4.95", "1.2.840.10008.1.2.4.205");
    private static final Set<String> WITH_LONG_LENGTH =
            Set.of("OB", "OD", "OF", "OL", "OV", "OW", "SQ", "SV", "UC", "UN", "UR", "UT", "UV");

    /** The entries of the file or of one item. Tags come in rising order, so one that does not is damage or a repeat. */
    private static final class Elements {
        final List<MappingValue.Key> keys = new ArrayList<>();
        final List<Value> values = new ArrayList<>();
        int lastTag = 0;

        MappingValue toMapping() {
            return new MappingValue(keys, values);
        }
    }

    private final HeaderInput input;
    private final int deepest = DEPTH.intValue();
    private String transferSyntax = "";
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private boolean isExplicit = true;
    private DicomCharacters characters = DicomCharacters.UNSTATED;
    private boolean hasSignedPixels;

    private DicomHeader(HeaderInput input) {
        this.input = input;
    }

    public static MappingValue read(HeaderInput input) throws IOException {
        if (HeaderValues.hasAt(input.peek(MARK_PLACE + 4), MARK_PLACE, "DICM")) {
            input.skip(MARK_PLACE + 4);
        }
        return new DicomHeader(input).file();
    }

    private MappingValue file() throws IOException {
        Elements elements = new Elements();
        use(ByteOrder.LITTLE_ENDIAN, namesRepresentation());
        while (HeaderValues.hasAt(input.peek(2), 0, "\2\0")) {
            add(tag(), elements, 0);
        }
        if (DEFLATED.contains(transferSyntax)) {
            input.inflateTheRest();
        }
        // Files often lie about whether they name the representations, so the first element decides.
        boolean isBig = transferSyntax.isEmpty()
                ? HeaderValues.hasAt(input.peek(2), 0, "\0\b")
                : transferSyntax.equals(BIG_ENDIAN);
        use(isBig ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, namesRepresentation());
        do {
            int tag = tag();
            if (tag >>> 16 == FIRST_PIXEL_DATA >>> 16 && tag >= FIRST_PIXEL_DATA) {
                break;
            }
            add(tag, elements, 0);
        } while (!input.atEnd());
        return elements.toMapping();
    }

    private void use(ByteOrder newOrder, boolean explicit) {
        order = newOrder;
        isExplicit = explicit;
        input.order(newOrder);
    }

    private boolean namesRepresentation() throws IOException {
        byte[] element = input.peek(6);
        return element.length == 6 && isLetter(element[4]) && isLetter(element[5]);
    }

    private static boolean isLetter(byte code) {
        return code >= 'A' && code <= 'Z';
    }

    private int tag() throws IOException {
        return (int) (input.unsigned(2) << 16 | input.unsigned(2));
    }

    private void add(int tag, Elements elements, int depth) throws IOException {
        if (tag >>> 16 == ITEM >>> 16 || (tag == 0 && !elements.keys.isEmpty())) {
            throw input.damaged("an element has no valid tag");
        }
        DicomKeywords.DicomTag definition = DicomKeywords.of(tag);
        Value value = value(definition.representation(), depth);
        boolean isInOrder = Integer.compareUnsigned(tag, elements.lastTag) > 0;
        if (isInOrder) {
            elements.lastTag = tag;
        } else {
            input.spend(elements.keys.size());
        }
        if (value == null || (!isInOrder && elements.keys.contains(definition.key()))) {
            return;
        }
        input.spend(HeaderInput.VALUE_COST);
        elements.keys.add(definition.key());
        elements.values.add(value);
        switch (tag) {
            case TRANSFER_SYNTAX -> transferSyntax = value.text();
            case CHARACTER_SET -> characters = DicomCharacters.named(value);
            case PIXEL_REPRESENTATION -> hasSignedPixels = value.equals(Value.of(1));
            default -> {}
        }
    }

    private @Nullable Value value(String standard, int depth) throws IOException {
        String stated = isExplicit ? statedRepresentation(standard) : "UN";
        long length;
        if (isExplicit && WITH_LONG_LENGTH.contains(stated)) {
            input.skip(2);
            length = input.unsigned(4);
        } else {
            length = input.unsigned(isExplicit ? 2 : 4);
        }
        if (!stated.equals("UN")) {
            return value(stated, length, depth);
        }
        // A writer that did not know the element has kept it as it was, which is implicit and little-endian.
        ByteOrder outerOrder = order;
        boolean wasExplicit = isExplicit;
        use(ByteOrder.LITTLE_ENDIAN, false);
        Value value = value(
                standard.equals(DicomKeywords.AS_PIXELS) ? hasSignedPixels ? "SS" : "US" : standard, length, depth);
        use(outerOrder, wasExplicit);
        return value;
    }

    private String statedRepresentation(String standard) throws IOException {
        long letters = input.unsigned(2);
        byte first = (byte) (order.equals(ByteOrder.BIG_ENDIAN) ? letters >> 8 : letters);
        byte second = (byte) (order.equals(ByteOrder.BIG_ENDIAN) ? letters : letters >> 8);
        if (!isLetter(first) || !isLetter(second)) {
            throw input.damaged("an element has no valid value representation");
        }
        boolean isStandard = standard.charAt(0) == first && standard.charAt(1) == second;
        return isStandard ? standard : new String(new char[] {(char) first, (char) second});
    }

    private @Nullable Value value(String representation, long length, int depth) throws IOException {
        if (representation.equals("SQ") || (representation.equals("UN") && length == UNDEFINED)) {
            return sequence(end(length), depth + 1);
        }
        if (length != UNDEFINED) {
            return DicomValues.read(input, representation, length, characters);
        }
        // The packed pixels of an icon come in items.
        while (startsItem()) {
            input.skip(input.unsigned(4));
        }
        return null;
    }

    private Value sequence(long end, int depth) throws IOException {
        if (depth > deepest) {
            throw DEPTH.exceeded("sequences inside one another");
        }
        List<Value> items = new ArrayList<>();
        while (input.position() < end && startsItem()) {
            input.spend(2 * HeaderInput.VALUE_COST);
            items.add(item(end(input.unsigned(4)), depth));
        }
        checkEnd(end);
        return new ListValue(items);
    }

    /** Reads the tag of the next item, or else the whole mark that ends the sequence. */
    private boolean startsItem() throws IOException {
        int tag = tag();
        if (tag == SEQUENCE_END) {
            input.skip(4);
        } else if (tag != ITEM) {
            throw input.damaged("a sequence holds something that is no item");
        }
        return tag == ITEM;
    }

    private Value item(long end, int depth) throws IOException {
        DicomCharacters outerCharacters = characters;
        boolean wasExplicit = isExplicit;
        boolean hadSignedPixels = hasSignedPixels;
        // Some writers leave the items of an explicit file implicit.
        isExplicit = isExplicit && namesRepresentation();
        Elements elements = new Elements();
        while (input.position() < end) {
            int tag = tag();
            if (tag == ITEM_END) {
                input.skip(4);
                break;
            }
            add(tag, elements, depth);
        }
        checkEnd(end);
        characters = outerCharacters;
        isExplicit = wasExplicit;
        hasSignedPixels = hadSignedPixels;
        return elements.toMapping();
    }

    private long end(long length) {
        return length == UNDEFINED ? NO_END : input.position() + length;
    }

    private void checkEnd(long end) {
        if (end != NO_END && input.position() != end) {
            throw input.damaged("a sequence or item does not have the length that it states");
        }
    }
}
