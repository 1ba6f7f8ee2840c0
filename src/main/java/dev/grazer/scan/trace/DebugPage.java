package dev.grazer.scan.trace;

import com.samskivert.mustache.Mustache;
import dev.grazer.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DebugTree} as one HTML page that needs no script and no other file.
 *
 * @param cfood its name, for the title
 * @param fault what ended the run, if anything did
 */
public record DebugPage(
        String cfood, DebugTree tree, @Nullable String fault) {
    private static final int MOST_UNFOLDED = 15;

    public void write(Writer out) throws IOException {
        try (Reader page = template("page")) {
            Mustache.compiler()
                    .nullValue("")
                    .zeroIsFalse(true)
                    .withFormatter(value -> Messages.oneLine(String.valueOf(value)))
                    .withLoader(DebugPage::template)
                    .compile(page)
                    .execute(this, out);
        }
    }

    /** Whether the tree is small enough to start with everything in view. Else only each first child unfolds. */
    public boolean unfolded() {
        return tree.elements() <= MOST_UNFOLDED;
    }

    /** After a fault, the way to it unfolds instead. */
    public boolean completed() {
        return fault == null;
    }

    public int idleNodes() {
        return tree.neverMatched().size();
    }

    private static Reader template(String name) {
        InputStream text = DebugPage.class.getResourceAsStream(name + ".mustache");
        return new InputStreamReader(Objects.requireNonNull(text, name), StandardCharsets.UTF_8);
    }
}
