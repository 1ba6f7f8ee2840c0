package dev.grazer.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code multipart/form-data} part by part, without holding one in memory. Unlike the readers of the libraries, it
 * accepts a last delimiter that is cut short, as the Python client sends it.
 */
public final class Multipart {
    private static final int LONGEST_HEAD = 8 << 10;
    private static final int LONGEST_BOUNDARY = 200;
    private static final String BEFORE_BOUNDARY = "\r\n--";

    private final InputStream source;
    private final byte[] delimiter;
    private final byte[] buffer = new byte[64 << 10];
    private final InputStream content = new Content();
    private int position;
    private int filled;

    /** The bytes from {@link #position} up to here are known to be no part of a delimiter. */
    private int cleared;

    private boolean drained;

    /** One part. Its content can be read until the next part is asked for. */
    public record Part(@Nullable String name, @Nullable String filename, InputStream content) {}

    Multipart(String contentType, InputStream source) {
        String boundary = parameter("boundary", contentType);
        if (boundary == null || boundary.isEmpty() || boundary.length() > LONGEST_BOUNDARY) {
            throw malformed("its Content-Type has no usable boundary");
        }
        this.source = source;
        this.delimiter = (BEFORE_BOUNDARY + boundary).getBytes(UTF_8);
        // With a line end before it, the first delimiter is like the others.
        buffer[filled++] = '\r';
        buffer[filled++] = '\n';
    }

    /** Passes over what is left of the current part. After the last one, it is not to be called again. */
    public Optional<Part> next() {
        try {
            content.transferTo(OutputStream.nullOutputStream());
            position = Math.min(position + delimiter.length, filled);
            fill(2);
            if (filled - position < 2 || buffer[position] == '-') {
                return Optional.empty();
            }
            String disposition = disposition(head());
            cleared = position;
            return Optional.of(new Part(parameter("name", disposition), parameter("filename", disposition), content));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String head() throws IOException {
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        int lastFour = 0;
        while (lastFour != 0x0D0A0D0A) {
            fill(1);
            if (position == filled || head.size() >= LONGEST_HEAD) {
                throw malformed("the head of a part has no end");
            }
            head.write(buffer[position]);
            lastFour = (lastFour << 8) | (buffer[position++] & 0xFF);
        }
        return head.toString(UTF_8);
    }

    /** Finds more bytes of the current part, and says whether there are any. */
    private boolean clearMore() throws IOException {
        fill(delimiter.length);
        cleared = position;
        while (cleared < filled && !mayStartDelimiter(cleared)) {
            cleared++;
        }
        if (cleared == position && filled - position < BEFORE_BOUNDARY.length()) {
            throw malformed("it ends inside a part");
        }
        return cleared > position;
    }

    private boolean mayStartDelimiter(int at) {
        int length = Math.min(delimiter.length, filled - at);
        return buffer[at] == '\r' && Arrays.equals(buffer, at, at + length, delimiter, 0, length);
    }

    /** Reads until so many bytes are at hand, or the body has ended. */
    private void fill(int wanted) throws IOException {
        if (filled - position >= wanted) {
            return;
        }
        System.arraycopy(buffer, position, buffer, 0, filled - position);
        filled -= position;
        position = 0;
        while (!drained && filled < wanted) {
            int count = source.read(buffer, filled, buffer.length - filled);
            drained = count < 0;
            filled += Math.max(count, 0);
        }
    }

    private static String disposition(String head) {
        String name = "Content-Disposition:";
        return head.lines()
                .filter(line -> line.regionMatches(true, 0, name, 0, name.length()))
                .findFirst()
                .orElse("");
    }

    private static @Nullable String parameter(String name, String header) {
        Matcher found = Pattern.compile("; *" + name + "=(?:\"([^\"]*)\"|([^; ]*))", Pattern.CASE_INSENSITIVE)
                .matcher(header);
        return found.find() ? found.group(found.group(1) != null ? 1 : 2) : null;
    }

    private static HttpFault malformed(String problem) {
        return new HttpFault(400, "The multipart request cannot be read: " + problem + ".");
    }

    private final class Content extends InputStream {
        @Override
        public int read() throws IOException {
            return position < cleared || clearMore() ? buffer[position++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (position >= cleared && !clearMore()) {
                return -1;
            }
            int count = Math.min(length, cleared - position);
            System.arraycopy(buffer, position, target, offset, count);
            position += count;
            return count;
        }
    }
}
