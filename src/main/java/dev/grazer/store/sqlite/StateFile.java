package dev.grazer.store.sqlite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.store.StoreException;
import dev.grazer.text.Digest;
import dev.grazer.text.UserFile;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code state.sqlite} of format 1, which is read once to fill the ledger, and never written. */
public final class StateFile {
    private static final String NAME = "state.sqlite";

    private StateFile() {}

    /** That a file gave an entity. */
    public record Mention(long entity, String file) {}

    /**
     * One unit.
     *
     * @param source the {@link #key} of its source; empty for the files that once gave an entity, and no longer did
     * @param dataFolder set only for the outermost unit
     */
    public record OldUnit(String source, @Nullable String dataFolder, List<Mention> mentions) {}

    public static boolean isIn(UserFile folder) {
        return Files.exists(folder.path().resolve(NAME));
    }

    /** What the file calls the source with this cfood and these folders, all absolute. */
    public static String key(String target, String cfood, List<String> folders) {
        return Long.toHexString(new Digest()
                .add(target)
                .add(cfood + "\0" + String.join("\0", folders))
                .value());
    }

    /**
     * Hands over the units of all sources.
     *
     * @param target a server's address; empty for the embedded store
     */
    public static void forEachUnit(UserFile folder, String target, Consumer<OldUnit> action) {
        UserFile file = folder.child(folder.path().resolve(NAME));
        try (Database database = Database.open(file.path().toUri() + "?mode=ro", new StoreFaults(file.shown()))) {
            database.forEach(
                    "SELECT source, state FROM unit JOIN source ON source = source.name WHERE target = ?",
                    row -> new UnitBytes(row.getBytes(2)).read(row.getString(1)),
                    action,
                    target);
            action.accept(new OldUnit(
                    "",
                    null,
                    database.select(
                            "SELECT entity, file FROM former_source WHERE target = ?",
                            row -> new Mention(row.getLong(1), row.getString(2)),
                            target)));
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
            throw new StoreException(file.shown() + ": a unit's state is damaged", e);
        }
    }

    /** A text is its length and its bytes, or the complement of its number if it has come before. */
    private static final class UnitBytes {
        private final byte[] bytes;
        private final ByteBuffer in;
        private final List<String> texts = new ArrayList<>();

        UnitBytes(byte[] bytes) {
            this.bytes = bytes;
            in = ByteBuffer.wrap(bytes);
        }

        OldUnit read(String source) {
            skip(2, 0);
            int outerUnits = in.getInt();
            skip(2 * outerUnits, Long.BYTES + Integer.BYTES);
            skip(1, 0);
            List<String> fingerprinted = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                fingerprinted.add(text());
                skip(0, Integer.BYTES + Long.BYTES);
            }
            skip(0, Long.BYTES);
            List<Mention> mentions = new ArrayList<>();
            for (int left = in.getInt(); left > 0; left--) {
                long entity = in.getLong();
                skip(0, 2 * Long.BYTES);
                skip(2, 0);
                mentions.add(new Mention(entity, text()));
            }
            return new OldUnit(source, outerUnits == 0 ? fingerprinted.get(0) : null, mentions);
        }

        private void skip(int textCount, int byteCount) {
            for (int i = 0; i < textCount; i++) {
                text();
            }
            in.position(in.position() + byteCount);
        }

        private String text() {
            int length = in.getInt();
            if (length < 0) {
                return texts.get(~length);
            }
            String text = new String(bytes, in.position(), length, UTF_8);
            in.position(in.position() + length);
            texts.add(text);
            return text;
        }
    }
}
