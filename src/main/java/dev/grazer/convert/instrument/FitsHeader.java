package dev.grazer.convert.instrument;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.header.HeaderValues;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Numbers;
import dev.grazer.text.value.Value;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import nom.tam.fits.Header;
import nom.tam.fits.HeaderCard;
import nom.tam.util.FitsInputStream;

/** The headers of all HDUs of a FITS file. The library gets one header at a time, and never the data between them. */
final class FitsHeader {
    private static final int BLOCK_SIZE = 2880;
    private static final int CARD_SIZE = 80;
    private static final String LONG_KEYWORD = "HIERARCH.";

    /** The library logs each card that it has mended. The field keeps the setting from being collected. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("nom.tam");

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    private FitsHeader() {}

    static MappingValue read(HeaderInput input) throws IOException {
        List<Value> units = new ArrayList<>();
        do {
            byte[] cards = cards(input);
            long size;
            try (FitsInputStream stream = new FitsInputStream(new ByteArrayInputStream(cards), BLOCK_SIZE)) {
                Header header = new Header(stream);
                size = dataSize(header);
                units.add(keywords(header));
            } catch (IOException | RuntimeException e) {
                throw input.damaged("HDU " + units.size() + " lacks a required keyword, or has a wrong value for it");
            }
            input.skip(size);
            // Some writers leave out the padding after the last data.
            input.skip(input.peek(Math.floorMod(-size, BLOCK_SIZE)).length);
        } while (startsExtension(input.peek(8)));
        return MappingValue.of(Map.of("hdus", new ListValue(units)));
    }

    private static boolean startsExtension(byte[] next) {
        return next.length > 0 && "XTENSION".startsWith(new String(next, ISO_8859_1));
    }

    private static byte[] cards(HeaderInput input) throws IOException {
        ByteArrayOutputStream cards = new ByteArrayOutputStream();
        while (true) {
            byte[] block = input.bytes(BLOCK_SIZE);
            input.spend(3L * BLOCK_SIZE);
            cards.write(block);
            for (int card = 0; card < BLOCK_SIZE; card += CARD_SIZE) {
                if (HeaderValues.hasAt(block, card, "END     ")) {
                    return cards.toByteArray();
                }
            }
        }
    }

    /** The library's own sum takes a header that it cannot understand for one without data. */
    private static long dataSize(Header header) {
        int axes = header.getIntValue("NAXIS", -1);
        int bits = Math.abs(header.getIntValue("BITPIX", 0));
        long elements = axes == 0 ? 0 : 1;
        for (int axis = 1; axis <= axes; axis++) {
            long length = header.getLongValue("NAXIS" + axis, -1);
            if (length < 0) {
                throw new IllegalArgumentException("NAXIS" + axis);
            }
            boolean marksGroups = axis == 1 && length == 0 && header.getBooleanValue("GROUPS", false);
            elements = Math.multiplyExact(elements, marksGroups ? 1 : length);
        }
        if (axes < 0 || !List.of(8, 16, 32, 64).contains(bits)) {
            throw new IllegalArgumentException("NAXIS or BITPIX");
        }
        long perGroup = Math.addExact(elements, header.getLongValue("PCOUNT", 0));
        return Math.multiplyExact(Math.multiplyExact(perGroup, header.getLongValue("GCOUNT", 1)), bits / Byte.SIZE);
    }

    private static Value keywords(Header header) {
        Map<String, Value> keywords = new LinkedHashMap<>();
        Map<String, List<Value>> remarks = new LinkedHashMap<>();
        for (Iterator<HeaderCard> cards = header.iterator(); cards.hasNext(); ) {
            HeaderCard card = cards.next();
            String key = card.getKey();
            if (key.equals("COMMENT") || key.equals("HISTORY")) {
                remarks.computeIfAbsent(key, unused -> new ArrayList<>())
                        .add(Value.of(Objects.requireNonNullElse(card.getComment(), "")
                                .stripTrailing()));
            } else if (!card.isCommentStyleCard()) {
                keywords.put(keyword(card), value(card));
            }
        }
        // Of a keyword that repeats the library keeps the last card, and other programs the first.
        List<HeaderCard> replaced = new ArrayList<>(Objects.requireNonNullElse(header.getDuplicates(), List.of()));
        Collections.reverse(replaced);
        replaced.forEach(card -> keywords.replace(keyword(card), value(card)));
        remarks.forEach((key, lines) -> keywords.put(key, new ListValue(lines)));
        return MappingValue.of(keywords);
    }

    private static String keyword(HeaderCard card) {
        String key = card.getKey();
        return key.startsWith(LONG_KEYWORD)
                ? key.substring(LONG_KEYWORD.length()).replace('.', ' ')
                : key;
    }

    private static Value value(HeaderCard card) {
        String text = Objects.requireNonNullElse(card.getValue(), "");
        if (card.isStringValue()) {
            return Value.of(text.stripTrailing());
        }
        if (text.isEmpty()) {
            return NullValue.NULL;
        }
        if (text.equals("T") || text.equals("F")) {
            return Value.of(text.equals("T"));
        }
        return Numbers.parseInteger(text)
                .map(Value.class::cast)
                .or(() -> Numbers.parseFloat(text.replace('D', 'E').replace('d', 'e')))
                .orElse(Value.of(text));
    }
}
