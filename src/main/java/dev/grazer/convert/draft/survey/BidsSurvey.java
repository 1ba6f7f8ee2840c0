package dev.grazer.convert.draft.survey;

import dev.grazer.convert.generate.Quoting;
import dev.grazer.convert.inspect.FileFormat;
import dev.grazer.convert.inspect.Probe;
import dev.grazer.element.DictElement;
import dev.grazer.element.Element;
import dev.grazer.text.InputException;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds what a ready cfood cannot know of BIDS datasets: the columns of their tables, and the keys of their sidecars. */
public final class BidsSurvey {
    static final String DESCRIPTION = "dataset_description.json";

    /** Converters copy these from DICOM's tags about the patient, the staff and the institution. */
    private static final Pattern PERSONAL =
            Pattern.compile("(?i)(Patient|Institution|Station|Operator|Accession|.*Physician|.*GPS).*");

    private static final Pattern TABLE_OF_SESSIONS = Pattern.compile("sub-[^_]+_sessions\\.tsv");
    private static final Pattern ABOUT_COMPANIONS =
            Pattern.compile("(?:.*_)?(?:dataset_description|participants|sessions|scans|samples"
                    + "|events|channels|electrodes|optodes|coordsystem|physio|stim|genetic_info)\\.json");

    /** For a dataset that has no sidecar yet. */
    private static final Map<String, Value> USUAL = new TreeMap<>(Map.of(
            "RepetitionTime",
            Value.of(1.0),
            "EchoTime",
            Value.of(1.0),
            "FlipAngle",
            Value.of(1.0),
            "TaskName",
            Value.of("rest")));

    private final FileGroup participants = table("participant_id");
    private final FileGroup sessions = table("session_id");
    private final SeenStructure sidecars = new SeenStructure();
    private final Set<String> brokenSidecars = new TreeSet<>();
    private final Probe probe;

    BidsSurvey(Probe probe) {
        this.probe = probe;
    }

    private static FileGroup table(String key) {
        FileGroup group = new FileGroup(null, "", FileFormat.TABLE, key, true);
        group.settings.add("sep: \"\\t\"");
        return group;
    }

    /** The tables of participants, whose title is their key. They have no rows unless all of them can be joined. */
    public FileGroup participants() {
        return participants;
    }

    public FileGroup sessions() {
        return sessions;
    }

    public SeenStructure sidecars() {
        return sidecars;
    }

    /** A pattern for the start of a name that rules out the JSON files that cannot be read. */
    public String notBroken() {
        return brokenSidecars.stream()
                .map(name -> "(?!" + Quoting.pattern(name) + "\\Z)")
                .collect(Collectors.joining());
    }

    /** Whether each row of the tables has the key, and no other row of its file the same. */
    public static boolean canJoin(FileGroup tables) {
        SeenStructure rows = tables.content.items();
        return !tables.entries.isEmpty() && rows != null && rows.key().equals(List.of(FieldName.ofKey(tables.title())));
    }

    void add(DataEntry dataset) {
        for (DataEntry entry : dataset.children) {
            if (entry.name().equals("participants.tsv")) {
                participants.entries.add(entry);
            } else if (entry.isFile() || entry.name().startsWith("sub-")) {
                entry.withDescendants().filter(DataEntry::isFile).forEach(this::addFile);
            } else {
                entry.withDescendants()
                        .forEach(below -> below.whyUnused = "the BIDS cfood reads only the folders of subjects");
            }
        }
    }

    private void addFile(DataEntry file) {
        file.isRead = true;
        if (TABLE_OF_SESSIONS.matcher(file.name()).matches()) {
            sessions.entries.add(file);
        } else if (file.name().endsWith(".json")) {
            file.isRead = file.survives(
                    () -> probe.forEachChild("JSONFile", file.path, root -> addSidecar(root.element(), file)));
            if (!file.isRead) {
                brokenSidecars.add(file.name());
            }
        }
    }

    private void addSidecar(Element root, DataEntry file) {
        if (!(root instanceof DictElement document)) {
            throw new InputException("holds no mapping");
        }
        MappingValue keys = document.value();
        for (int i = 0;
                i < keys.size() && !ABOUT_COMPANIONS.matcher(file.name()).matches();
                i++) {
            Value value = keys.value(i);
            boolean isSmall = value instanceof ListValue list
                    ? list.items().stream().noneMatch(item -> item instanceof MappingValue || item instanceof ListValue)
                    : !(value instanceof MappingValue);
            if (isSmall && !PERSONAL.matcher(keys.name(i)).matches()) {
                sidecars.add(MappingValue.of(Map.of(keys.name(i), value)), file, false);
            }
        }
    }

    /** Reads the tables of all datasets that were added. One node reads them all, so one that fails leaves all out. */
    void finish(DataEntry root, ContentReader reader) {
        for (FileGroup tables : List.of(participants, sessions)) {
            List<DataEntry> all = List.copyOf(tables.entries);
            reader.read(tables);
            Optional.ofNullable(tables.content.items())
                    .ifPresent(rows -> rows.preferAsKey(FieldName.ofKey(tables.title())::equals));
            if (tables.entries.size() < all.size() || !canJoin(tables)) {
                tables.entries.forEach(
                        file -> file.whyUnused = "not every such table has one row for each " + tables.title());
                tables.entries.clear();
            }
            all.forEach(file -> file.isRead = !tables.entries.isEmpty());
        }
        if (sidecars.fields().isEmpty()) {
            sidecars.add(MappingValue.of(USUAL), root, false);
        }
    }
}
