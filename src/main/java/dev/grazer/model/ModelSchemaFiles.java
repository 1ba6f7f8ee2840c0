package dev.grazer.model;

import static dev.grazer.text.Messages.didYouMean;
import static dev.grazer.text.Messages.quote;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.Limit;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.json.JsonReader;
import dev.grazer.text.value.Value;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of one JSON schema, and the {@code $ref}s between them. Each file is read once; nothing is fetched. */
final class ModelSchemaFiles {
    private static final Limit ELEMENTS = new Limit("schema-elements", 100_000);
    private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:|//");
    private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})++");

    private final Warnings warnings;
    private final long mostElements = ELEMENTS.value();
    private final Map<Path, Schema> documents = new HashMap<>();
    private final Map<SourceLocation, Schema> targets = new HashMap<>();
    private long elements;

    ModelSchemaFiles(Warnings warnings) {
        this.warnings = warnings;
    }

    /** Registers a file's content, and returns its root. */
    Schema start(UserFile file, Value content) {
        Schema root = new Schema(this, file, "", content);
        documents.put(identity(file), root);
        return root;
    }

    /** What stands in place of this schema: itself, or the end of its chain of references. */
    Schema resolve(Schema schema, String name) {
        if (++elements > mostElements) {
            throw ELEMENTS.exceeded("elements in a schema once its references are followed")
                    .orAt(schema.where());
        }
        Set<SourceLocation> chain = new HashSet<>();
        Schema current = schema;
        for (Optional<String> reference = current.text("$ref", name);
                reference.isPresent();
                reference = current.text("$ref", name)) {
            if (!chain.add(current.where())) {
                throw current.place(name).fault("the reference " + quote(reference.get()) + " leads back to itself");
            }
            Schema known = targets.get(current.where());
            current = known != null ? known : follow(current, reference.get(), current.place(name));
        }
        for (SourceLocation link : chain) {
            targets.put(link, current);
        }
        return current;
    }

    private Schema follow(Schema from, String reference, Place place) {
        if (URL.matcher(reference).lookingAt()) {
            throw place.fault("the reference " + quote(reference)
                    + " is a URL, and nothing is fetched; save the file beside the schema and refer to its path");
        }
        String missing = "the reference " + quote(reference) + " leads nowhere: ";
        String[] parts = reference.split("#", 2);
        Schema target = document(from.file(), decode(parts[0]))
                .orElseThrow(() -> place.fault(missing + "there is no such file"));
        String pointer = parts.length == 1 ? "" : decode(parts[1]);
        if (!pointer.isEmpty() && !pointer.startsWith("/")) {
            throw place.fault(missing + "a JSON pointer starts with \"#/\"");
        }
        String[] steps = pointer.split("/", -1);
        for (int i = 1; i < steps.length; i++) {
            String key = steps[i].replace("~1", "/").replace("~0", "~");
            Schema holder = target;
            target = holder.child(key)
                    .orElseThrow(
                            () -> place.fault(missing + "there is no " + quote(key) + didYouMean(key, holder.keys())));
        }
        return target;
    }

    private Optional<Schema> document(UserFile from, String path) {
        if (path.indexOf('\0') >= 0) {
            return Optional.empty();
        }
        UserFile file = path.isEmpty() ? from : from.sibling(path);
        Schema known = documents.get(identity(file));
        if (known != null || !Files.isRegularFile(file.path())) {
            return Optional.ofNullable(known);
        }
        return Optional.of(start(file, JsonReader.read(file, warnings)));
    }

    private static Path identity(UserFile file) {
        return file.path().toAbsolutePath().normalize();
    }

    /** Unlike in a web form, a plus sign or a stray percent sign stands for itself. */
    private static String decode(String text) {
        return ESCAPES.matcher(text)
                .replaceAll(escapes -> Matcher.quoteReplacement(URLDecoder.decode(escapes.group(), UTF_8)));
    }
}
