package dev.grazer.web.page;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.CrawledFiles;
import dev.grazer.text.InputException;
import dev.grazer.web.http.HttpFault;
import dev.grazer.web.http.ResponseBody;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Sends the content of a crawled File: as bytes to save, or as an image in which a browser runs nothing. */
final class FileDownloads {
    private FileDownloads() {}

    private record Content(long id, String name, Path file) {}

    static void download(PageRequest visit) {
        Content content = contentOf(visit);
        try (SeekableByteChannel file = CrawledFiles.open(content.file())) {
            send(file, visit.download(content.name(), "application/octet-stream"));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    static void showImage(PageRequest visit) {
        Content content = contentOf(visit);
        try (SeekableByteChannel file = CrawledFiles.open(content.file())) {
            String type = FilePreview.of(content.id(), file).imageType();
            if (type.isEmpty()) {
                throw new HttpFault(404, "This file is no image that can be shown.");
            }
            send(file, visit.answer(type));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Empty if the content is not served, or cannot be read. */
    static Optional<FilePreview> preview(Entity entity, Store store, ServedFolder folder) {
        return folder.contents(store).apply(entity).flatMap(found -> {
            try (SeekableByteChannel file = CrawledFiles.open(found)) {
                return Optional.of(FilePreview.of(requireNonNull(entity.id()), file));
            } catch (IOException unreadable) {
                return Optional.empty();
            }
        });
    }

    private static Content contentOf(PageRequest visit) {
        long id = visit.parameters().number("id");
        return visit.store()
                .read(store -> store.retrieve(List.of(id)).stream()
                        .findFirst()
                        .flatMap(entity -> visit.folder()
                                .contents(store)
                                .apply(entity)
                                .map(file -> new Content(
                                        id, String.valueOf(entity.path()).replaceAll("(?s).*/", ""), file))))
                .orElseThrow(() -> new HttpFault(404, "There is no such file to download."));
    }

    private static void send(SeekableByteChannel file, ResponseBody body) throws IOException {
        Channels.newInputStream(file).transferTo(body);
        body.finish();
    }

    private static HttpFault unreadable(IOException failure) {
        return new HttpFault(404, "The file cannot be read: " + InputException.reason(failure));
    }
}
