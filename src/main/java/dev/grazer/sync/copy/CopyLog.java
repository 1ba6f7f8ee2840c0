package dev.grazer.sync.copy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.grazer.store.StoreException;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Which entity of a store has become which on a server. The file is only added to, a line for each batch: {@code ? 104
 * 105} before it is inserted, and {@code = 104 712 DIGEST 105 713 DIGEST} after it is written.
 */
final class CopyLog {
    private static final Copy GONE = new Copy(0, 0);

    private final UserFile file;
    private final Map<Long, Copy> copies = new HashMap<>();
    private List<Long> announced = List.of();

    /** The bytes of the whole lines. What follows them was cut off by a kill, and is written over. */
    private long length;

    /** An entity on the server, with a digest of what it was given. */
    record Copy(long id, long digest) {}

    CopyLog(UserFile file) {
        this.file = file;
        if (!Files.exists(file.path())) {
            return;
        }
        try (BufferedReader lines = Files.newBufferedReader(file.path())) {
            long size = Files.size(file.path());
            for (String line = lines.readLine();
                    line != null && length + line.length() < size;
                    line = lines.readLine()) {
                take(line);
                length += line.length() + 1;
            }
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new StoreException(file.shown() + ": this list of what has been copied is damaged", e);
        }
    }

    /** By the id in the store. */
    Map<Long, Copy> copies() {
        return copies;
    }

    /** The entities whose insert was begun last, if its outcome was never noted. */
    List<Long> announced() {
        return announced;
    }

    void announce(List<Long> ids) {
        append("?" + ids.stream().map(id -> " " + id).collect(joining()));
    }

    void note(Map<Long, Copy> written) {
        append("="
                + written.entrySet().stream()
                        .map(it -> " " + it.getKey() + " " + it.getValue().id() + " "
                                + it.getValue().digest())
                        .collect(joining()));
    }

    /** Notes that these are no longer on the server, which may come to give their ids to others. */
    void forget(List<Long> ids) {
        if (!ids.isEmpty()) {
            note(ids.stream().collect(toMap(id -> id, id -> GONE)));
        }
    }

    private void take(String line) {
        List<Long> numbers =
                Stream.of(line.split(" ", -1)).skip(1).map(Long::valueOf).toList();
        announced = line.startsWith("?") ? numbers : List.of();
        for (int i = 0; line.startsWith("=") && i < numbers.size(); i += 3) {
            Copy copy = new Copy(numbers.get(i + 1), numbers.get(i + 2));
            copies.compute(numbers.get(i), (id, earlier) -> copy.equals(GONE) ? null : copy);
        }
    }

    private void append(String line) {
        try (FileChannel out = FileChannel.open(file.path(), CREATE, WRITE)) {
            ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(UTF_8));
            out.truncate(length).position(length);
            while (bytes.hasRemaining()) {
                length += out.write(bytes);
            }
            out.force(true);
        } catch (IOException e) {
            throw new StoreException(file.shown() + ": cannot be written: " + InputException.reason(e), e);
        }
        take(line);
    }
}
