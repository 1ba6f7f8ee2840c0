package dev.grazer.web.login;

import static java.util.Objects.requireNonNullElse;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.UserFile;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Who may log in to a store. Names ignore letter case. Any thread may use it, and it sees other processes' changes. */
public final class Users {
    static final int LONGEST_NAME = 64;

    private static final int ITERATIONS = 210_000;
    private static final int LONGEST_PASSWORD = 1_000;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.@+-]*");

    private final UsersFile file;
    private final int iterations;

    /** Makes nothing until a user is added. */
    public Users(UserFile storeFolder) {
        this(storeFolder, ITERATIONS);
    }

    /** The same, with another cost for hashing new passwords. */
    public Users(UserFile storeFolder, int iterations) {
        this.file = new UsersFile(storeFolder);
        this.iterations = iterations;
    }

    /** Refuses what cannot be a user's name. */
    public static void checkName(String name) {
        if (name.length() > LONGEST_NAME || !NAME.matcher(name).matches()) {
            throw new InputException(Messages.quote(name) + " cannot be a user's name; use up to " + LONGEST_NAME
                    + " letters, digits and _ . @ + -, and start with a letter or digit");
        }
    }

    /** In alphabetical order. */
    public List<String> names() {
        return file.accounts().values().stream().map(Account::name).toList();
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    public Optional<UserRole> roleOf(String name) {
        return find(name).map(Account::role);
    }

    /** Adds an admin, or gives a user a new password and so ends their sessions. */
    public void put(String name, String password) {
        put(name, password, null);
    }

    /** The same with a role. Without one, a new user is an admin, and another keeps the role they have. */
    public void put(String name, String password, @Nullable UserRole role) {
        PasswordHash hash = hash(name, password);
        file.edit(accounts -> {
            accounts.merge(
                    Names.fold(name),
                    new Account(name, hash, requireNonNullElse(role, UserRole.ADMIN)),
                    (old, unused) -> new Account(old.name(), hash, requireNonNullElse(role, old.role())));
            return true;
        });
    }

    /** It holds at once, in the user's open sessions too. */
    public void setRole(String name, UserRole role) {
        if (!has(name)
                || !file.edit(accounts -> accounts.computeIfPresent(
                                Names.fold(name), (key, old) -> new Account(old.name(), old.password(), role))
                        != null)) {
            throw unknown(name);
        }
    }

    /** Adds a user if there is none yet, and says whether it did. */
    public boolean putFirst(String name, String password) {
        if (!file.accounts().isEmpty()) {
            return false;
        }
        Account first = new Account(name, hash(name, password), UserRole.ADMIN);
        return file.edit(accounts -> accounts.isEmpty() && accounts.put(Names.fold(name), first) == null);
    }

    /** Removes a user and so ends their sessions. */
    public void remove(String name) {
        if (!has(name) || !file.edit(accounts -> accounts.remove(Names.fold(name)) != null)) {
            throw unknown(name);
        }
    }

    private InputException unknown(String name) {
        return new InputException("there is no user " + Messages.quote(name) + Messages.didYouMean(name, names()));
    }

    Optional<Account> find(String name) {
        return Optional.ofNullable(file.accounts().get(Names.fold(name)));
    }

    /** Whether the user is still there, with that password. */
    boolean isCurrent(Account account) {
        return find(account.name())
                .filter(now -> now.password().equals(account.password()))
                .isPresent();
    }

    private PasswordHash hash(String name, String password) {
        checkName(name);
        if (password.isEmpty() || password.length() > LONGEST_PASSWORD) {
            throw new InputException("a password must have from 1 to " + LONGEST_PASSWORD + " characters");
        }
        return PasswordHash.of(password, iterations);
    }
}
