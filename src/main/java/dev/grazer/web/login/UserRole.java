package dev.grazer.web.login;

import dev.grazer.text.Names;
import java.util.Arrays;
import java.util.Optional;

/** What a user of the embedded store may do. Each role may do all that those before it may. */
public enum UserRole {
    /** Reads, searches and downloads. */
    VIEWER,
    /** Inserts, updates and deletes entities, keeps shortcuts, and starts crawls. */
    EDITOR,
    /** Authorises pending runs, and undoes crawls. */
    ADMIN;

    static Optional<UserRole> named(String word) {
        return Arrays.stream(values()).filter(role -> role.word().equals(word)).findFirst();
    }

    public String word() {
        return Names.fold(name());
    }

    public boolean includes(UserRole other) {
        return compareTo(other) >= 0;
    }
}
