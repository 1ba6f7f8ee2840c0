package dev.grazer.store.linkahead;

import dev.grazer.text.IniFile;
import dev.grazer.text.InputException;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The section [Connection] of pylinkahead.ini. Without a file it is empty. An empty value is the same as none. */
record ConnectionSection(@Nullable IniFile ini) {
    private static final String NAME = "Connection";

    Optional<String> get(String key) {
        return ini == null ? Optional.empty() : ini.get(NAME, key).filter(value -> !value.isEmpty());
    }

    boolean isOn(String key) {
        return ini != null && get(key).isPresent() && ini.getBoolean(NAME, key).orElse(false);
    }

    @Nullable
    UserFile file() {
        return ini == null ? null : ini.file();
    }

    SourceLocation location(String key) {
        return ini == null ? SourceLocation.of("pylinkahead.ini") : ini.location(NAME, key);
    }

    InputException fault(String key, String problem) {
        return new InputException(location(key), problem);
    }

    void warnOfUnknownKeys(Collection<String> known, Warnings warnings) {
        if (ini != null) {
            ini.warnOfUnknownKeys(NAME, known, warnings);
        }
    }
}
