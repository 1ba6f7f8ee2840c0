package dev.grazer.convert.draft.survey;

import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.convert.inspect.Probe;
import dev.grazer.element.ScalarElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of data that have a ready cfood. */
public enum ReadyKind {
    BIDS(DataEntry.DIRECTORY, "bids"),
    NEXUS(FileFormat.HDF5.converter(), "nexus"),
    CRATE(FileFormat.CRATE.converter(), "ro-crate", "eln"),
    IMAGES(FileFormat.INSTRUMENT.converter(), "images", "microscopy");

    private static final Pattern IMAGE = Pattern.compile("tiff?|tf[28]|btf|lsm|svs|ndpi|jpe?g|png");

    final String converter;

    private final String label;
    private final String otherLabel;

    ReadyKind(String converter, String label) {
        this(converter, label, label);
    }

    ReadyKind(String converter, String label, String otherLabel) {
        this.converter = converter;
        this.label = label;
        this.otherLabel = otherLabel;
    }

    /** The name of its template. */
    public String label() {
        return label;
    }

    public static Optional<ReadyKind> named(String name) {
        String wanted = NameGrammar.bare(name);
        return Stream.of(values())
                .filter(kind -> wanted.equals(NameGrammar.bare(kind.label)) || wanted.equals(kind.otherLabel))
                .findFirst();
    }

    /** What its files are usually called. */
    String usualNames() {
        return FolderSorting.ANY_NAME
                + switch (this) {
                    case BIDS -> "";
                    case NEXUS -> "\\.(?i:nxs|nx5?|h5|hdf5?)";
                    case CRATE -> "\\.(?i:eln|crate\\.zip)";
                    case IMAGES -> "\\.(?i:tiff?|jpe?g|png)";
                };
    }

    static @Nullable ReadyKind of(DataEntry entry, Probe probe) {
        if (!entry.isFile()) {
            boolean hasSubjects = entry.children.stream()
                    .anyMatch(child -> !child.isFile() && child.name().startsWith("sub-"));
            if (hasSubjects && entry.holds(BidsSurvey.DESCRIPTION)) {
                return BIDS;
            }
            return entry.holds("ro-crate-metadata.json") || entry.holds("ro-crate-metadata.jsonld") ? CRATE : null;
        }
        if (entry.format() == FileFormat.INSTRUMENT) {
            return IMAGE.matcher(FileFormat.extension(entry.name())).matches() ? IMAGES : null;
        }
        return entry.format() == FileFormat.CRATE
                ? CRATE
                : entry.format() == FileFormat.HDF5 && hasEntry(entry, probe) ? NEXUS : null;
    }

    private static boolean hasEntry(DataEntry file, Probe probe) {
        List<String> classes = new ArrayList<>();
        file.survives(() -> probe.forEachChild(NEXUS.converter, file.path, member -> {
            if (probe.is("H5Group", member)) {
                probe.forEachChild("H5Group", member, child -> {
                    if (child.element() instanceof ScalarElement attribute
                            && attribute.name().equals("NX_class")) {
                        classes.add(attribute.value().text());
                    }
                });
            }
        }));
        return classes.contains("NXentry") || FileFormat.extension(file.name()).equals("nxs");
    }
}
