package dev.grazer.scan.lanes;

import dev.grazer.element.ElementPath;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The one path of names that a scan keeps to. */
public final class Restriction {
    private final List<String> names;
    private final AtomicInteger matchedNames = new AtomicInteger();

    public Restriction(List<String> names) {
        this.names = names;
    }

    public boolean admits(ElementPath path) {
        return path.depth() >= names.size()
                || names.get(path.depth()).equals(path.element().name());
    }

    public void noteMatch(ElementPath path) {
        if (path.depth() < names.size()) {
            matchedNames.accumulateAndGet(path.depth() + 1, Math::max);
        }
    }

    public void warnIfUnmatched(Warnings warnings) {
        int depth = matchedNames.get();
        if (depth < names.size()) {
            warnings.warn("no node matched " + Messages.quote(names.get(depth)) + " of the restricted path "
                    + String.join("/", names)
                    + (depth == 0 ? "; the path starts with the name of the scanned folder itself" : ""));
        }
    }
}
