package dev.grazer.web.linkahead;

import static java.util.stream.Collectors.toSet;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.store.FileContents.Upload;
import dev.grazer.store.Store;
import dev.grazer.wire.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gives the Files of a write their paths and contents. */
final class FileChecks {
    private static final Message PATH_TAKEN = Errors.other("This target path does already exist.");

    private FileChecks() {}

    static void run(List<SubmittedEntity> drafts, Map<String, Upload> uploads, Store store) {
        List<SubmittedEntity> files =
                drafts.stream().filter(it -> it.entity().role() == Role.FILE).toList();
        Map<String, Upload> unclaimed = new HashMap<>(uploads);
        Map<String, SubmittedEntity> byPath = new HashMap<>();
        for (SubmittedEntity file : files) {
            file.check(() -> addContent(file, unclaimed));
            file.check(() -> {
                String path = path(file);
                file.entity().setPath(path);
                if (byPath.putIfAbsent(path, file) != null) {
                    throw new UnqualifiedException(PATH_TAKEN);
                }
            });
        }
        // A File of this write gives up its old path.
        Set<Long> moving = files.stream().map(SubmittedEntity::id).collect(toSet());
        for (Entity stored : store.findFiles(byPath.keySet())) {
            if (!moving.contains(stored.id())) {
                Objects.requireNonNull(byPath.get(stored.path())).tell(PATH_TAKEN);
            }
        }
    }

    private static String path(SubmittedEntity file) {
        String given = Objects.requireNonNullElse(file.sent().entity().path(), "");
        if (given.replace('/', ' ').isBlank()) {
            throw new UnqualifiedException("File has no path.");
        }
        if (List.of(given.split("/", -1)).contains("..")) {
            throw new UnqualifiedException("A path cannot have \"..\" as a step.");
        }
        return given.startsWith("/") ? given : "/" + given;
    }

    private static void addContent(SubmittedEntity file, Map<String, Upload> unclaimed) {
        String part = file.sent().upload();
        Entity replaced = file.replaced();
        if (part == null) {
            if (replaced != null) {
                file.entity().setSize(replaced.size()).setChecksum(replaced.checksum());
            }
            return;
        }
        Upload upload = unclaimed.remove(part);
        if (upload == null) {
            throw new UnqualifiedException(
                    "The request has no part with the file name of this upload, or another File has it.");
        }
        String checksum = file.sent().entity().checksum();
        if (checksum != null && !checksum.equalsIgnoreCase(upload.checksum())) {
            throw new UnqualifiedException(
                    "Checksum test failed. The SHA-512 of what arrived is " + upload.checksum() + ".");
        }
        file.setUpload(upload);
    }
}
