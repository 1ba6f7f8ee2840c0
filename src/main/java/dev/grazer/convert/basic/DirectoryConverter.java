package dev.grazer.convert.basic;

import dev.grazer.convert.Children;
import dev.grazer.convert.Deferred;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;
import dev.grazer.element.Directories;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.PathElement;
import dev.grazer.text.UserFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches a folder by its name. Its children are its entries. */
public class DirectoryConverter implements ReadingConverter<DirectoryElement> {
    private final NodePattern name;
    private final @Nullable Deferred<EntryFilter> filter;
    private final @Nullable StampFile stamp;

    public DirectoryConverter(NodeSettings node) {
        name = node.requiredPattern("match");
        filter = node.get("filter")
                .map(settings -> node.deferred(() -> EntryFilter.of(settings)))
                .orElse(null);
        stamp = node.text("match_newer_than_file")
                .filter(path -> !path.isEmpty())
                .map(path -> new StampFile(
                        new UserFile(node.context().workingDirectory().resolve(path), path)))
                .orElse(null);
    }

    @Override
    public Class<DirectoryElement> elementType() {
        return DirectoryElement.class;
    }

    @Override
    public boolean matches(DirectoryElement folder, Match match) {
        return match.test(name, folder.name())
                && (stamp == null
                        || stamp.admits(folder, match)
                        || match.reject("nothing in it has changed since the time in "
                                + stamp.file().shown()));
    }

    @Override
    public Children children(DirectoryElement folder, Scope scope) {
        List<PathElement> entries = Directories.list(folder, scope);
        return Children.of(filter == null ? entries : filter.get().apply(entries, scope));
    }

    /** An extension may read anything, unless it says otherwise. */
    @Override
    public boolean onlyLists() {
        return getClass() == DirectoryConverter.class;
    }

    @Override
    public boolean isRepeatable() {
        return stamp == null;
    }

    @Override
    public boolean tiesChildrenTogether() {
        return filter != null;
    }
}
