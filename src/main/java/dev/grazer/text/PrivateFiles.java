package dev.grazer.text;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** Makes files and folders that only their owner can use, where the file system has such permissions. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** Makes the folder unless it is there. One that is there keeps its permissions, as do the folders above it. */
    public static Path createFolder(Path folder) throws IOException {
        Path above = folder.toAbsolutePath().getParent();
        if (above != null && !Files.isDirectory(above)) {
            Files.createDirectories(above);
        }
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder, permitting("rwx------", folder));
    }

    /** Makes an empty file unless it is there. One that is there is not opened, and keeps its permissions. */
    public static Path createFile(Path file) throws IOException {
        try {
            return Files.createFile(file, permitting("rw-------", file));
        } catch (FileAlreadyExistsException isThere) {
            return file;
        }
    }

    private static FileAttribute<?>[] permitting(String permissions, Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {
                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
                }
                : new FileAttribute<?>[0];
    }
}
