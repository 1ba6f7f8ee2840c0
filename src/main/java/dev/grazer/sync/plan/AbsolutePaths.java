package dev.grazer.sync.plan;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** Messages name a file as the user did, but what is stored must hold from any working directory. */
public record AbsolutePaths(Path workingDirectory) implements UnaryOperator<String> {
    @Override
    public String apply(String file) {
        try {
            return workingDirectory.resolve(file).normalize().toString();
        } catch (InvalidPathException nameInsideAnArchive) {
            return file.startsWith("/") ? file : workingDirectory + "/" + file;
        }
    }
}
