package dev.grazer.convert.hdf5;

import dev.grazer.convert.Children;
import dev.grazer.element.Element;
import dev.grazer.element.FileElement;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The groups and datasets that one file leads to, as elements. One thread walks it. */
final class ObjectTree {
    private static final Limit REVISITS = new Limit("hdf5-revisits", 1_000_000);
    private static final String ROOT = "/";

    private record Place(Path file, long address) {}

    private final FileElement scanned;
    private final OpenFiles files;
    private final int hops = LinkWalk.HOPS.intValue();
    private final Map<Place, String> firstPaths = new HashMap<>();
    private long revisitsLeft = REVISITS.value();

    ObjectTree(FileElement scanned, OpenFiles files) {
        this.scanned = scanned;
        this.files = files;
    }

    Children rootChildren() {
        return children(ROOT, files.open(scanned.file()).root(ROOT));
    }

    /** A group's members, and then its attributes. */
    Children children(String path, ObjectHeader group) {
        Map<String, GroupLink> links = group.file().links(path, group);
        countRevisits(path, group, links.size());
        Iterator<Map.Entry<String, GroupLink>> members = links.entrySet().iterator();
        Iterator<Element> attributes = Attributes.of(path, group).iterator();
        String prefix = path.equals(ROOT) ? path : path + "/";
        return () -> {
            while (members.hasNext()) {
                Map.Entry<String, GroupLink> link = members.next();
                Element member = member(link.getKey(), prefix + link.getKey(), group, link.getValue());
                if (member != null) {
                    return member;
                }
            }
            return attributes.hasNext() ? attributes.next() : null;
        };
    }

    /** The cfood ends every walk, but links back to a group multiply the paths with each level of it. */
    private void countRevisits(String path, ObjectHeader group, int members) {
        Place place = new Place(group.file().source().path().normalize(), group.address());
        if (!firstPaths.computeIfAbsent(place, unused -> path).equals(path)) {
            revisitsLeft -= members;
            if (revisitsLeft < 0) {
                throw REVISITS.exceeded("members of groups that links lead to again")
                        .orAt(scanned.file().location());
            }
        }
    }

    ObjectHeader follow(String path, ObjectHeader from, GroupLink link) throws LinkWalk.Dangling {
        return new LinkWalk(scanned, files, path, hops).follow(from, link);
    }

    private @Nullable Element member(String name, String path, ObjectHeader group, GroupLink link) {
        ObjectHeader header;
        try {
            header = follow(path, group, link);
        } catch (LinkWalk.Dangling e) {
            files.warnings()
                    .warn(
                            scanned.file().location(),
                            "the link " + Messages.quote(path) + " is skipped: " + e.getMessage());
            return null;
        }
        if (header.isGroup()) {
            return new H5GroupElement(name, path, header, this);
        }
        return header.file().reading(path, () -> isDataset(header))
                ? new H5DatasetElement(name, path, header, this)
                : null;
    }

    /** What has a type and no shape is a named datatype. */
    private static boolean isDataset(ObjectHeader header) {
        DamagedFileException.unless(header.has(ObjectHeader.DATATYPE), "it is neither a group nor a dataset");
        return header.has(ObjectHeader.DATASPACE);
    }
}
