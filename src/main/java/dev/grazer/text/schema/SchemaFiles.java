package dev.grazer.text.schema;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.json.JsonReader;
import dev.grazer.text.value.Value;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/**
 * The only way for a validator to get at a schema that a {@code $ref} names. It reads local files and nothing else.
 *
 * @param home the file that the first schema stands in
 * @param edit what is done to each schema before a validator sees it
 */
record SchemaFiles(UserFile home, UnaryOperator<Value> edit, Warnings warnings) {
    /** What relative references start from. */
    URI base() {
        return home.path().toAbsolutePath().normalize().toUri();
    }

    Value read(String address) {
        Path path = localPath(address);
        Path folder = Path.of(base().resolve("."));
        UserFile file = new UserFile(
                path, home.sibling(folder.relativize(path).toString()).shown());
        if (!Files.isRegularFile(path)) {
            throw new InputException("a $ref leads to " + Messages.quote(file.shown()) + ", which is no file");
        }
        return edit.apply(JsonReader.read(file, warnings));
    }

    private static Path localPath(String address) {
        try {
            URI uri = URI.create(address.replaceFirst("#.*", ""));
            if ("file".equals(uri.getScheme()) && uri.getAuthority() == null) {
                return Path.of(URI.create(uri.toASCIIString().replaceFirst("^file:/+", "file:///")));
            }
        } catch (IllegalArgumentException e) {
            throw new InputException(null, "a $ref leads to " + Messages.quote(address) + ", which is no address", e);
        }
        throw new InputException("a $ref leads to " + Messages.quote(address)
                + ", but nothing is fetched from the network; save that schema beside this one and refer to its file");
    }
}
