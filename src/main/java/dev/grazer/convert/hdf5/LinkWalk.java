package dev.grazer.convert.hdf5;

import dev.grazer.element.FileElement;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Follows one link, and those that it leads through, to an object. */
final class LinkWalk {
    static final Limit HOPS = new Limit("hdf5-link-hops", 16);

    /** The link leads nowhere. */
    static final class Dangling extends Exception {
        private Dangling(String why) {
            super(why);
        }
    }

    private final FileElement scanned;
    private final OpenFiles files;
    private final String path;
    private int hopsLeft;

    /**
     * Starts a walk.
     *
     * @param path the link's own path, for messages
     */
    LinkWalk(FileElement scanned, OpenFiles files, String path, int hops) {
        this.scanned = scanned;
        this.files = files;
        this.path = path;
        this.hopsLeft = hops;
    }

    ObjectHeader follow(ObjectHeader group, GroupLink link) throws Dangling {
        Hdf5File file = group.file();
        if (link instanceof GroupLink.Hard hard) {
            return file.reading(path, () -> ObjectHeader.read(file, hard.address()));
        }
        if (hopsLeft-- == 0) {
            throw new Dangling("it may run in a circle, with "
                    + HOPS.exceeded("links on the way").problem());
        }
        if (link instanceof GroupLink.Soft soft) {
            return walk(soft.path().startsWith("/") ? file.root(path) : group, soft.path());
        }
        if (link instanceof GroupLink.External external) {
            return walk(files.open(locate(file.source(), external.file())).root(path), external.path());
        }
        throw new Dangling("only the program that wrote it can follow it");
    }

    private ObjectHeader walk(ObjectHeader start, String target) throws Dangling {
        ObjectHeader reached = start;
        for (String step : target.split("/", -1)) {
            if (!step.isEmpty() && !step.equals(".")) {
                GroupLink link = reached.file().links(path, reached).get(step);
                if (link == null) {
                    throw new Dangling("there is no " + Messages.quote(target) + " in "
                            + start.file().source().shown());
                }
                reached = follow(reached, link);
            }
        }
        return reached;
    }

    /** Files that were copied together keep the absolute paths of where they were written, so those are tried twice. */
    private UserFile locate(UserFile from, String name) throws Dangling {
        try {
            UserFile file = from.sibling(name);
            if (name.startsWith("/") && !isReadable(file.path())) {
                file = from.sibling(name.substring(name.lastIndexOf('/') + 1));
            }
            if (isReadable(file.path())) {
                return file;
            }
        } catch (InvalidPathException e) {
            throw new Dangling(Messages.quote(name) + " is no file name on this system");
        }
        throw new Dangling("there is no file " + Messages.quote(name)
                + (scanned.temporary() ? " in or below its folder of the archive" : ""));
    }

    /** What came in an archive must not reach the files of the machine that unpacks it. */
    private boolean isReadable(Path file) {
        Path folder = scanned.file().path().resolveSibling("").normalize();
        return (!scanned.temporary() || file.normalize().startsWith(folder)) && files.exists(file);
    }
}
