package dev.grazer.store.linkahead;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.nio.file.Path;

/** How a server gets the content of a new File. {@link dev.grazer.entity.Entity#file} says where that lies here. */
public sealed interface FileTransfer {
    /** Only the File's path is sent. A real server refuses that, unless it knows the File already. */
    FileTransfer NONE = new None();

    /** The content is sent. */
    FileTransfer UPLOAD = new Upload();

    /** What a dry run says of new Files whose contents would not be sent. */
    static String warning(long files, String firstPath) {
        return Messages.count(files, "new File") + " would be inserted without content, such as "
                + Messages.quote(firstPath)
                + ". A LinkAhead server refuses that; give it the files with --register-files or --upload-files";
    }

    record None() implements FileTransfer {}

    record Upload() implements FileTransfer {}

    /**
     * The server sees the data folder too, and is asked to link to the file. A File that comes with a checksum is uploaded even so.
     *
     * @param onServer the folder as the server sees it
     */
    record Register(Path folder, String onServer) implements FileTransfer {
        public Register {
            if (!onServer.startsWith("/") || !onServer.equals(onServer.strip())) {
                throw new InputException("the folder in which to register files must be an absolute path on"
                        + " the server, such as /mnt/data, not " + Messages.quote(onServer));
            }
            folder = folder.toAbsolutePath().normalize();
            onServer = onServer.replaceAll("/+", "/").replaceFirst("/$", "");
        }
    }
}
