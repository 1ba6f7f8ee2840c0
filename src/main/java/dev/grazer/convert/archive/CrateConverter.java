package dev.grazer.convert.archive;

import dev.grazer.convert.Children;
import dev.grazer.convert.Match;
import dev.grazer.convert.NodePattern;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.ReadingConverter;
import dev.grazer.convert.Scope;
import dev.grazer.convert.SideFiles;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.PathElement;
import java.io.IOException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** An RO-Crate or ELN export, packed or as a folder. Its children are all entities of its graph. */
final class CrateConverter implements ReadingConverter<PathElement> {
    private final NodePattern name;
    private final @Nullable Charset codePage;

    CrateConverter(NodeSettings node) {
        name = node.requiredPattern("match");
        codePage = node.encoding().orElse(null);
    }

    @Override
    public Class<PathElement> elementType() {
        return PathElement.class;
    }

    @Override
    public boolean matches(PathElement crate, Match match) {
        return match.test(name, crate.name()) && SideFiles.admit(crate, match);
    }

    @Override
    public Children children(PathElement crate, Scope scope) throws IOException {
        if (crate instanceof DirectoryElement folder) {
            return Children.of(Crate.read(folder, scope).entities());
        }
        return UnpackedArchive.children(
                crate, codePage, scope, top -> Crate.read(top, scope).entities());
    }
}
