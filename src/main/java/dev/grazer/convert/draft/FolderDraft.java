package dev.grazer.convert.draft;

import dev.grazer.convert.draft.survey.FolderSurvey;
import dev.grazer.convert.draft.survey.ReadyKind;
import dev.grazer.text.Digest;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A cfood, a data model and identifiables that crawl a folder as it is.
 *
 * @param files how many the folder holds
 * @param types the names of the record types
 * @param templates the names of the ready cfoods that it starts from
 * @param unused the files that it does not read, by the reason
 */
public record FolderDraft(
        String cfood,
        String model,
        String identifiables,
        long files,
        List<String> types,
        List<String> templates,
        Map<String, List<String>> unused) {
    /** The settings that belong beside the cfood. */
    public static final String SETTINGS = """
            # Make the store follow the files: a crawl removes the values and records that have left them.
            # "grazer crawl -n" shows what would change, and "grazer undo" takes a crawl back.
            mirror = true
            """;

    /**
     * Reads the files below a folder.
     *
     * @param outputs the files that the result is to be written to, which are no data
     * @param template the only kind of data to read; null for all that is found
     */
    public static FolderDraft of(
            UserFile folder, Collection<Path> outputs, @Nullable ReadyKind template, TakenNames taken)
            throws IOException {
        FolderSurvey survey = new FolderSurvey(folder, outputs, template);
        ModelDraft model = new ModelDraft(taken);
        FolderNodes nodes = new FolderNodes(survey, model, key(folder.path().toRealPath()));
        String cfood = nodes.cfood();
        return new FolderDraft(
                cfood,
                model.model(),
                model.identifiables(),
                survey.fileCount(),
                model.typeNames(),
                nodes.templateNames(),
                survey.unused());
    }

    /** The lab's name, and a digest of its place, since two labs may well have one name. */
    private static String key(Path data) {
        Path named = data.endsWith("data") ? data.getParent() : data;
        String name = String.valueOf(named == null ? null : named.getFileName())
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return "%s-%06x"
                .formatted(
                        name.isEmpty() ? "lab" : name,
                        new Digest().add(data.toString()).value() & 0xFFFFFF);
    }
}
