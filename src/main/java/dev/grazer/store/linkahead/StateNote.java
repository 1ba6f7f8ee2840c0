package dev.grazer.store.linkahead;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.grazer.store.StoreException;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.WholeFiles;
import dev.grazer.text.json.OwnJson;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A JSON file about one server in the state folder. It is replaced as a whole, and gone when there is nothing to note. */
final class StateNote {
    private final UserFile file;

    /** Loaded on first use, which a run that writes nothing never gets to. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper(OwnJson.builder().build());
    }

    StateNote(UserFile folder, String kind, URI server) {
        String name = kind + "-" + UUID.nameUUIDFromBytes(server.toString().getBytes(UTF_8)) + ".json";
        this.file = folder.child(folder.path().resolve(name));
    }

    <T> Optional<T> read(Class<T> type) {
        try {
            return Files.exists(file.path())
                    ? Optional.ofNullable(Json.MAPPER.readValue(Files.readAllBytes(file.path()), type))
                    : Optional.empty();
        } catch (JacksonException e) {
            throw new StoreException(file.shown() + ": this journal is damaged; delete it to go on without it", e);
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }

    void write(@Nullable Record content) {
        try {
            if (content == null) {
                Files.deleteIfExists(file.path());
            } else {
                byte[] json = Json.MAPPER.writeValueAsBytes(content);
                WholeFiles.write(file.path(), out -> out.write(json));
            }
        } catch (IOException e) {
            throw new StoreException(file.shown() + ": cannot be written: " + InputException.reason(e), e);
        }
    }
}
