package dev.grazer.sync.pending;

import dev.grazer.store.FileTransfer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The source whose crawl has left changes pending, with the setup of that crawl, and how it would have sent files. */
public record PendingSource(
        @Nullable String name,
        List<String> folders,
        String cfood,
        String setup,
        @Nullable FileTransfer files) {}
