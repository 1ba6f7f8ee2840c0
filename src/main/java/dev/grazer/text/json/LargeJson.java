package dev.grazer.text.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.grazer.text.Heap;
import dev.grazer.text.InputException;
import dev.grazer.text.LargeText;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.StreamedItems;
import dev.grazer.text.value.Value;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A JSON file whose large lists stay on disk, as {@link StreamedItems}. That goes for the lists that lie in no other
 * list, which are numbered in the order of the file. A first pass reads everything, so errors and warnings come just as
 * they do for a small file. One thread uses it.
 */
public final class LargeJson implements Closeable {
    private static final String ONLY_LISTS =
            "only a large list that lies in no other list is read item by item, and the rest does not fit";
    private static final String NEEDED_WHOLE = "this node needs a large list in it as a whole, as validate,"
            + " match_value, match_properties and PropertiesFromDictElement do, so it cannot be read item by item";

    private final UserFile file;
    private final LargeText text;
    private final long largestWhole = Heap.largestWholeFile();
    private int listsFound;

    /** Left open behind a list, so that a file of many large lists is not read from its start for each. */
    private @Nullable ListFinder idle;

    private boolean closed;

    public LargeJson(UserFile file, LargeText text) {
        this.file = file;
        this.text = text;
    }

    /** The root value. Ask once. */
    public Value read(Warnings warnings) throws IOException {
        JsonReader reader = JsonReader.open(text, file.shown(), warnings, ONLY_LISTS);
        try {
            return reader.document(this::keepIfSmall);
        } finally {
            reader.parser().close();
        }
    }

    private Value keepIfSmall(JsonReader reader, int depth) throws IOException {
        int number = listsFound++;
        long start = offset(reader);
        List<Value> kept = new ArrayList<>();
        int count = 0;
        for (Value item = reader.nextItem(depth); item != null; item = reader.nextItem(depth)) {
            count++;
            if (offset(reader) - start > largestWhole) {
                kept.clear();
            } else {
                kept.add(item);
                reader.hold();
            }
        }
        return new ListValue(kept.size() == count ? kept : new LargeList(number, depth, count, offset(reader) - start));
    }

    private static long offset(JsonReader reader) {
        return reader.parser().currentLocation().getCharOffset();
    }

    @Override
    public void close() throws IOException {
        closed = true;
        closeIdle();
    }

    private void closeIdle() throws IOException {
        if (idle != null) {
            idle.close();
            idle = null;
        }
    }

    private ListFinder finderFor(int number) throws IOException {
        ListFinder finder = idle;
        if (finder == null || finder.listsPassed > number) {
            return new ListFinder(ONLY_LISTS);
        }
        idle = null;
        return finder;
    }

    private InputException changed() {
        return new InputException(file.location(), "has changed while it was read");
    }

    /** A reader that goes forward from list to list. */
    private final class ListFinder implements Closeable {
        private final JsonReader reader;
        private int listsPassed;

        ListFinder(String whyHeld) throws IOException {
            reader = JsonReader.open(text, file.shown(), Warnings.IGNORE, whyHeld);
        }

        JsonReader enter(int number) throws IOException {
            JsonParser parser = reader.parser();
            return reader.withPlaceInErrors(() -> {
                for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                    if (token == JsonToken.START_ARRAY) {
                        if (listsPassed++ == number) {
                            return reader;
                        }
                        parser.skipChildren();
                    }
                }
                throw changed();
            });
        }

        @Override
        public void close() throws IOException {
            reader.parser().close();
        }
    }

    private final class LargeList extends StreamedItems {
        private final int number;
        private final int depth;
        private final long characters;

        LargeList(int number, int depth, int size, long characters) {
            super(size);
            this.number = number;
            this.depth = depth;
            this.characters = characters;
        }

        @Override
        public Pass open() {
            return new ItemPass(this);
        }

        @Override
        protected List<Value> load() {
            if (characters > Heap.size() / 2) {
                throw Heap.tooSmallFor(file.location(), NEEDED_WHOLE);
            }
            try (ListFinder finder = new ListFinder(NEEDED_WHOLE)) {
                JsonReader reader = finder.enter(number);
                List<Value> items =
                        reader.withPlaceInErrors(() -> reader.list(depth)).items();
                if (items.size() != size()) {
                    throw changed();
                }
                return items;
            } catch (IOException e) {
                throw InputException.unreadable(file.shown(), e);
            }
        }
    }

    private final class ItemPass implements StreamedItems.Pass {
        private final LargeList list;
        private @Nullable ListFinder finder;
        private int itemsRead;

        ItemPass(LargeList list) {
            this.list = list;
        }

        @Override
        public @Nullable Value next() throws IOException {
            if (itemsRead == list.size()) {
                return null;
            }
            if (finder == null) {
                finder = finderFor(list.number);
                finder.enter(list.number);
            }
            JsonReader reader = finder.reader;
            return reader.withPlaceInErrors(() -> {
                Value item = reader.nextItem(list.depth);
                if (item == null) {
                    throw changed();
                }
                itemsRead++;
                return item;
            });
        }

        @Override
        public void close() throws IOException {
            if (finder != null && itemsRead == list.size() && !closed) {
                closeIdle();
                idle = finder;
            } else if (finder != null) {
                finder.close();
            }
            finder = null;
        }
    }
}
