package dev.grazer.web.login;

import static java.nio.file.StandardOpenOption.WRITE;

import dev.grazer.store.StoreException;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import dev.grazer.text.PrivateFiles;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.UserFile;
import dev.grazer.text.WholeFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The file {@code users} of a store, with one line for each account. It is not part of the database, so that a user can
 * be locked out at once even while a crawl writes, and so that only its owner can read the hashes.
 */
final class UsersFile {
    private final UserFile folder;
    private final UserFile file;
    private volatile @Nullable Snapshot last;

    /** Tells one state of the file from another. */
    private record Stamp(@Nullable Object key, FileTime modified, long size) {}

    private record Snapshot(Stamp stamp, Map<String, Account> accounts) {}

    UsersFile(UserFile storeFolder) {
        this.folder = storeFolder;
        this.file = storeFolder.child(storeFolder.path().resolve("users"));
    }

    /** The current accounts, by their names in lower case. The file is read only if it has changed. */
    Map<String, Account> accounts() {
        try {
            BasicFileAttributes now = Files.readAttributes(file.path(), BasicFileAttributes.class);
            Stamp stamp = new Stamp(now.fileKey(), now.lastModifiedTime(), now.size());
            Snapshot snapshot = last;
            if (snapshot == null || !snapshot.stamp().equals(stamp)) {
                snapshot = new Snapshot(stamp, read());
                last = snapshot;
            }
            return snapshot.accounts();
        } catch (NoSuchFileException noUserYet) {
            return Map.of();
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }

    /** Lets the caller change the accounts and say whether it did. No other change comes in between. */
    boolean edit(Predicate<Map<String, Account>> change) {
        // A file lock keeps out other processes, but not other threads.
        synchronized (UsersFile.class) {
            try (FileChannel lock = FileChannel.open(
                    PrivateFiles.createFile(
                            PrivateFiles.createFolder(folder.path()).resolve("users.lock")),
                    WRITE)) {
                lock.lock();
                Map<String, Account> accounts = Files.exists(file.path()) ? read() : new TreeMap<>();
                boolean changed = change.test(accounts);
                if (changed) {
                    write(accounts);
                }
                return changed;
            } catch (IOException e) {
                throw new StoreException(file.shown() + ": cannot be written: " + InputException.reason(e), e);
            }
        }
    }

    private Map<String, Account> read() throws IOException {
        Map<String, Account> accounts = new TreeMap<>();
        List<String> lines = Files.readAllLines(file.path());
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isBlank()) {
                SourceLocation where = new SourceLocation(file.shown(), i + 1, 0);
                Account account = parse(lines.get(i))
                        .orElseThrow(() -> new InputException(
                                where, "this is no user with a password hash; delete the line and add the user again"));
                accounts.put(Names.fold(account.name()), account);
            }
        }
        return accounts;
    }

    /** A line is {@code name:hash}, and then a blank and the role unless that is admin. */
    private static Optional<Account> parse(String line) {
        String[] parts = line.strip().split(":", 2);
        if (parts.length < 2) {
            return Optional.empty();
        }
        String[] hashAndRole = parts[1].split("\\s+", 2);
        Optional<UserRole> role = hashAndRole.length < 2 ? Optional.of(UserRole.ADMIN) : UserRole.named(hashAndRole[1]);
        return role.flatMap(
                known -> PasswordHash.parse(hashAndRole[0]).map(hash -> new Account(parts[0], hash, known)));
    }

    private void write(Map<String, Account> accounts) throws IOException {
        String lines = accounts.values().stream()
                .map(account -> account.name() + ":" + account.password().format()
                        + (account.role() == UserRole.ADMIN
                                ? ""
                                : " " + account.role().word()) + "\n")
                .collect(Collectors.joining());
        WholeFiles.writePrivately(file.path(), out -> out.write(lines.getBytes(StandardCharsets.UTF_8)));
    }
}
