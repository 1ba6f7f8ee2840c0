package dev.grazer.web.linkahead;

import dev.grazer.store.FileContents;
import dev.grazer.store.FileContents.Upload;
import dev.grazer.text.InputException;
import dev.grazer.web.http.Call;
import dev.grazer.web.http.HttpFault;
import dev.grazer.web.http.Multipart;
import dev.grazer.web.http.Multipart.Part;
import dev.grazer.web.http.RequestGate;
import dev.grazer.wire.Request;
import dev.grazer.wire.WireEntity;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** The body of an insert or an update: its entities, and the files that came with them. */
final class Submission implements AutoCloseable {
    private final FileContents contents;
    private final Map<String, Upload> uploads = new HashMap<>();

    Submission(FileContents contents) {
        this.contents = contents;
    }

    /** Reads the whole body, and returns its entities. */
    List<WireEntity> receive(Call call) {
        try {
            Optional<Multipart> parts = call.parts();
            return parts.isPresent() ? receive(parts.get()) : entities(call.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files that entities ask for, by their names in the request. */
    Map<String, Upload> uploads() {
        return Map.copyOf(uploads);
    }

    /** Removes the files that no File has kept. */
    @Override
    public void close() {
        uploads.values().forEach(contents::discard);
    }

    private List<WireEntity> receive(Multipart parts) throws IOException {
        Part first = parts.next()
                .filter(part -> "FileRepresentation".equals(part.name()))
                .orElseThrow(() -> new HttpFault(400, "The first part must be the XML, named FileRepresentation."));
        List<WireEntity> entities = entities(BoundedInputStream.builder()
                .setInputStream(first.content())
                .setMaxCount(RequestGate.REQUEST_BYTES.value() + 1)
                .setOnMaxCount((most, count) -> {
                    throw HttpFault.tooLarge(RequestGate.REQUEST_BYTES, "bytes of XML");
                })
                .get());
        Set<@Nullable String> wanted = new HashSet<>();
        entities.forEach(entity -> wanted.add(entity.upload()));
        for (Optional<Part> part = parts.next(); part.isPresent(); part = parts.next()) {
            String filename = part.get().filename();
            if (filename != null && wanted.remove(filename)) {
                uploads.put(filename, contents.receive(part.get().content()));
            }
        }
        return entities;
    }

    private static List<WireEntity> entities(InputStream xml) throws IOException {
        try {
            List<WireEntity> entities = Request.read(xml).entities();
            xml.transferTo(OutputStream.nullOutputStream());
            return entities;
        } catch (InputException mistake) {
            throw new HttpFault(400, String.valueOf(mistake.getMessage()));
        }
    }
}
