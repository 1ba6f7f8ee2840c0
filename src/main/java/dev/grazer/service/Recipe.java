package dev.grazer.service;

import dev.grazer.model.DataModel;
import dev.grazer.model.ModelAdditions;
import dev.grazer.store.Store;
import dev.grazer.sync.CrawlSource;
import dev.grazer.sync.Crawler;
import dev.grazer.sync.SourceOptions;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A source's cfood, identifiables and model as they were once read. Later edits to the files do not change it. */
final class Recipe {
    private final Crawler crawler;
    private final @Nullable UserFile modelFile;
    private final SourceOptions options;
    private @Nullable DataModel model;

    Recipe(CrawlSource files, Path workingDirectory, Warnings warnings) {
        this.crawler = new Crawler(
                new CrawlSource(files.cfood(), files.identifiables(), null, files.folders()),
                workingDirectory,
                warnings);
        this.modelFile = files.model();
        this.options = SourceOptions.beside(files.cfood(), warnings);
    }

    /** Adds the model to the stored one. Its file is read the first time only, which takes the store. */
    void addModel(Store store, Warnings warnings) {
        if (modelFile == null) {
            return;
        }
        try (Store.Transaction transaction = store.begin()) {
            DataModel read = model == null ? DataModel.read(modelFile, store, warnings) : model;
            ModelAdditions.apply(read, store, warnings);
            transaction.commit();
            model = read;
        }
    }

    Crawler crawler() {
        return crawler;
    }

    SourceOptions options() {
        return options;
    }
}
