package dev.grazer.sync.pending;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The source whose crawl has left changes pending, with the setup of that crawl. */
public record PendingSource(@Nullable String name, List<String> folders, String cfood, String setup) {}
