package dev.grazer.convert.draft.survey;

import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.element.ElementPath;
import dev.grazer.element.FileElement;
import dev.grazer.text.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.IORunnable;
import org.jspecify.annotations.Nullable;

/** A file, folder or archive of the data. */
public final class DataEntry {
    static final String DIRECTORY = "Directory";

    final ElementPath path;
    final @Nullable DataEntry parent;
    final List<DataEntry> children = new ArrayList<>();

    /** The type of the node that has listed its children; null for a file, and for what could not be listed. */
    @Nullable
    String opener;

    /** Why the cfood does not read it, if more is known than its format tells. */
    @Nullable
    String whyUnused;

    boolean isRead;

    private @Nullable FileFormat format;
    private boolean knowsFormat;

    DataEntry(ElementPath path, @Nullable DataEntry parent) {
        this.path = path;
        this.parent = parent;
    }

    public String name() {
        return path.element().name();
    }

    /** The names from below the top of the data down to this entry. */
    public List<String> way() {
        List<String> names = parent == null ? new ArrayList<>() : parent.way();
        if (parent != null) {
            names.add(name());
        }
        return names;
    }

    boolean isFile() {
        return path.element() instanceof FileElement;
    }

    boolean holds(String childName) {
        return children.stream().anyMatch(child -> child.name().equals(childName));
    }

    @Nullable
    FileFormat format() {
        if (!knowsFormat && path.element() instanceof FileElement file) {
            format = FileFormat.of(file).orElse(null);
        }
        knowsFormat = true;
        return format;
    }

    /** This entry and all below it. */
    Stream<DataEntry> withDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(DataEntry::withDescendants));
    }

    /** Runs the reading, and notes why it failed. Whatever a converter fails with, a crawl would fail with too. */
    boolean survives(IORunnable reading) {
        try {
            reading.run();
            return true;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            whyUnused = e instanceof InputException fault
                    ? fault.problem()
                    : e instanceof IOException io ? InputException.reason(io) : e.toString();
            return false;
        }
    }
}
