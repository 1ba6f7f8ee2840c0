package dev.grazer.convert.generate;

import dev.grazer.text.UserFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * A cfood, a data model and identifiables that crawl a folder as it is.
 *
 * @param files how many the folder holds
 * @param types the names of the record types
 * @param unreadable a line for each file that is only a File although its name tells a format, and each folder that is left out
 */
public record FolderDraft(
        String cfood, String model, String identifiables, long files, List<String> types, List<String> unreadable) {
    /** Reads all files below the folder, but for those that the result is to be written to. */
    public static FolderDraft of(UserFile folder, Collection<Path> outputs) {
        FolderSurvey survey = new FolderSurvey(folder, outputs);
        ModelDraft model = new ModelDraft();
        String cfood = new FolderNodes(survey, model).cfood();
        List<String> unreadable = survey.unreadable.stream()
                .map(entry -> String.join("/", entry.names()) + entry.consequence())
                .toList();
        return new FolderDraft(
                cfood, model.model(), model.identifiables(), survey.files, model.typeNames(), unreadable);
    }
}
