package dev.grazer.store.ledger;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the file on disk that a crawled File stands for. It is always a regular file that lies inside the folder of a
 * source once all links are followed, and never one of the store's own.
 */
public final class CrawledFiles {
    private final List<Path> sources;
    private final Optional<Path> storeFolder;

    public CrawledFiles(Ledger ledger, Path storeFolder) {
        this.sources = ledger.sources().all().stream()
                .flatMap(source -> source.folders().stream())
                .map(Path::of)
                .filter(Path::isAbsolute)
                .toList();
        this.storeFolder = real(storeFolder);
    }

    /** Only a crawl gives a File an origin, and a client that changes its path takes that away. */
    public Optional<Path> find(Entity file) {
        Origin origin = file.origin();
        String path = file.path();
        if (file.role() != Role.FILE || origin == null || path == null) {
            return Optional.empty();
        }
        try {
            Path found = Path.of(origin.file());
            return sources.stream()
                    .filter(found::startsWith)
                    .flatMap(source ->
                            candidates(source, found, path).flatMap(candidate -> inside(source, candidate).stream()))
                    .findFirst();
        } catch (InvalidPathException noFileHasIt) {
            return Optional.empty();
        }
    }

    /** Opens what {@link #find} has returned, unless a link has taken the place of a part of its path meanwhile. */
    public static SeekableByteChannel open(Path found) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(found, StandardOpenOption.READ, LinkOption.NOFOLLOW_LINKS);
        if (!real(found).equals(Optional.of(found))) {
            channel.close();
            throw new NoSuchFileException(found.toString());
        }
        return channel;
    }

    /**
     * Mostly the node that matched a file has made its File, whatever prefixes the path has got. Otherwise the path
     * starts at the data folder, at the root, or beside the file that names it.
     */
    private static Stream<Path> candidates(Path source, Path found, String path) {
        String relative = path.replaceFirst("^/+", "");
        Path stored = Path.of(relative);
        return Stream.of(
                        Objects.equals(found.getFileName(), stored.getFileName()) ? found : null,
                        source.resolveSibling(stored),
                        found.getRoot() == null ? null : found.getRoot().resolve(stored),
                        Files.isDirectory(found) ? found.resolve(stored) : found.resolveSibling(stored))
                .filter(Objects::nonNull);
    }

    private Optional<Path> inside(Path source, Path candidate) {
        return real(candidate)
                .filter(file -> real(source).filter(file::startsWith).isPresent())
                .filter(file -> storeFolder.filter(file::startsWith).isEmpty())
                .filter(Files::isRegularFile);
    }

    private static Optional<Path> real(Path path) {
        try {
            return Optional.of(path.toRealPath());
        } catch (IOException goneOrForbidden) {
            return Optional.empty();
        }
    }
}
