package dev.grazer.convert.draft.survey;

import dev.grazer.convert.inspect.FileFormat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Like files in the folders of one level, and what they hold. */
public final class FileGroup extends EntrySet {
    final SeenStructure content = new SeenStructure();

    /** Further entries of the node, each a line of YAML. */
    final List<String> settings = new ArrayList<>();

    /** For a ready cfood: the optional parts of it that the files have a use for. */
    final Set<String> features = new HashSet<>();

    private final FileFormat format;
    private final @Nullable ReadyKind ready;
    private final String title;
    private final boolean hasOneName;

    FileGroup(@Nullable FolderLevel level, String pattern, FileFormat format, String title, boolean hasOneName) {
        super(level, pattern);
        this.format = format;
        this.ready = null;
        this.title = title;
        this.hasOneName = hasOneName && format != FileFormat.INSTRUMENT;
    }

    FileGroup(@Nullable FolderLevel level, String pattern, ReadyKind ready) {
        super(level, pattern);
        this.format = FileFormat.TEXT;
        this.ready = ready;
        this.title = ready.label();
        this.hasOneName = false;
    }

    /** Of no account if it has a ready cfood. */
    public FileFormat format() {
        return format;
    }

    public Optional<ReadyKind> ready() {
        return Optional.ofNullable(ready);
    }

    /** Whether a folder can hold only one such file, so that what the file says is about the folder. */
    public boolean hasOneName() {
        return hasOneName;
    }

    /** A document, or the list of a table's rows. */
    public SeenStructure content() {
        return content;
    }

    public List<String> settings() {
        return settings;
    }

    public Set<String> features() {
        return features;
    }

    @Override
    public String converter() {
        return ready != null ? ready.converter : format.converter();
    }

    @Override
    public String title() {
        SeenStructure headerFormat =
                format == FileFormat.INSTRUMENT ? content.fields().get(FieldName.ofKey("format")) : null;
        return headerFormat == null
                ? title
                : headerFormat.examples.iterator().next().text() + " file";
    }
}
