package dev.grazer.store.linkahead;

import static dev.grazer.text.Messages.quote;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.store.FileContents;
import dev.grazer.text.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.hc.client5.http.entity.mime.AbstractContentBody;
import org.apache.hc.client5.http.entity.mime.MultipartEntityBuilder;
import org.apache.hc.client5.http.entity.mime.StringBody;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.jspecify.annotations.Nullable;

/** Sends the contents of those Files of a request that have a local {@link Entity#file}. No content is held in memory. */
final class FileUploads {
    /** A request has more only if it cannot be parted. The smaller it is, the less a broken connection costs. */
    private static final long BYTES_PER_REQUEST = 64L << 20;

    private FileUploads() {}

    /** Gives the File the size and the checksum of its content, or says why that cannot be read. */
    static Optional<String> measure(Entity file) {
        Path local = Path.of(requireNonNull(file.file()));
        try {
            FileContents.Upload content = FileContents.measure(local);
            file.setSize(content.size()).setChecksum(content.checksum());
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(quote(local.toString()) + " cannot be read: " + InputException.reason(e));
        }
    }

    static boolean areTooMany(List<Entity> entities) {
        return uploaded(entities).stream()
                        .mapToLong(file -> requireNonNull(file.size()))
                        .sum()
                > BYTES_PER_REQUEST;
    }

    static @Nullable String partName(Entity entity) {
        return entity.file() == null ? null : "content" + entity.id();
    }

    static HttpEntity body(byte[] xml, List<Entity> entities) {
        List<Entity> files = uploaded(entities);
        if (files.isEmpty()) {
            return new ByteArrayEntity(xml, null);
        }
        MultipartEntityBuilder parts = MultipartEntityBuilder.create()
                .setBoundary("grazer-" + UUID.randomUUID())
                .addPart(
                        "FileRepresentation",
                        new StringBody(new String(xml, UTF_8), ContentType.create("text/plain", UTF_8)));
        files.forEach(file -> parts.addPart(partName(file), new Content(file)));
        return parts.build();
    }

    private static List<Entity> uploaded(List<Entity> entities) {
        return entities.stream().filter(entity -> entity.file() != null).toList();
    }

    /**
     * Has the measured length even if the file has changed or gone since. The server then refuses that one File for its
     * checksum, where a request that broke off would leave open what became of the batch.
     */
    private static final class Content extends AbstractContentBody {
        private final Entity file;

        Content(Entity file) {
            super(ContentType.APPLICATION_OCTET_STREAM);
            this.file = file;
        }

        @Override
        public String getFilename() {
            return requireNonNull(partName(file));
        }

        @Override
        public long getContentLength() {
            return requireNonNull(file.size());
        }

        @Override
        public void writeTo(OutputStream out) throws IOException {
            byte[] buffer = new byte[1 << 16];
            try (InputStream content = open()) {
                for (long left = getContentLength(); left > 0; left -= buffer.length) {
                    int length = (int) Math.min(left, buffer.length);
                    Arrays.fill(buffer, content.readNBytes(buffer, 0, length), length, (byte) 0);
                    out.write(buffer, 0, length);
                }
            }
        }

        private InputStream open() {
            try {
                return Files.newInputStream(Path.of(requireNonNull(file.file())));
            } catch (IOException gone) {
                return InputStream.nullInputStream();
            }
        }
    }
}
