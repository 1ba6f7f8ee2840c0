package dev.grazer.store.linkahead;

import dev.grazer.store.linkahead.ServerSettings.Prompt;
import dev.grazer.store.linkahead.ServerSettings.Surroundings;
import dev.grazer.text.GrazerException;
import dev.grazer.text.Messages;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who logs in, and with what. A password is fetched when it is first needed, and only once. */
final class Credentials {
    static final String ADVICE = "set GRAZER_USER and GRAZER_PASSWORD, or a password_method in pylinkahead.ini";

    private static final String METHOD = "password_method";
    private static final List<String> METHODS = List.of("input", "plain", "pass", "keyring", "unauthenticated");

    private final String url;
    private final ConnectionSection section;
    private final Surroundings surroundings;
    private final String method;
    private @Nullable String user;
    private @Nullable String password;

    /** The address is as the user wrote it, since a keyring files the password under that. */
    Credentials(String url, ConnectionSection section, Surroundings surroundings) {
        this.url = url;
        this.section = section;
        this.surroundings = surroundings;
        this.method = section.get(METHOD).orElse("input");
        if (!METHODS.contains(method)) {
            throw section.fault(
                    METHOD,
                    METHOD + " must be one of " + String.join(", ", METHODS) + Messages.didYouMean(method, METHODS));
        }
    }

    /** Those of somebody else, with nothing of these. With an empty name and password they never log in. */
    Credentials replacedBy(String otherUser, String otherPassword) {
        Map<String, String> given = Map.of("GRAZER_USER", otherUser, "GRAZER_PASSWORD", otherPassword);
        return new Credentials(
                url,
                new ConnectionSection(null),
                new Surroundings(given, surroundings.workingDirectory(), null, surroundings.warnings()));
    }

    /** A session that was begun elsewhere. */
    Optional<String> token() {
        return givenPassword().isPresent() ? Optional.empty() : section.get("auth_token");
    }

    /** With no hint at a login and nobody to ask, it is worth trying without one. */
    boolean logsIn() {
        if (givenPassword().isPresent()) {
            return true;
        }
        boolean isMeant = section.get(METHOD).isPresent() || givenUser().isPresent() || surroundings.prompt() != null;
        return isMeant && token().isEmpty() && !method.equals("unauthenticated");
    }

    String user() {
        if (user == null) {
            user = givenUser().orElseGet(() -> {
                if (!method.equals("input")) {
                    throw section.fault(METHOD, "the login needs a username; add one, or set GRAZER_USER");
                }
                return answer(prompt().ask("User name for " + url + ": "));
            });
        }
        return user;
    }

    String password() {
        if (password == null) {
            password = givenPassword().orElseGet(this::fetchPassword);
        }
        return password;
    }

    /** The text without the password. */
    String hide(String text) {
        return password == null || password.isEmpty()
                ? text
                : text.replace(password, "***").replace(Address.encode(password), "***");
    }

    private String fetchPassword() {
        PasswordPrograms programs = new PasswordPrograms(surroundings.environment());
        return switch (method) {
            case "plain" -> required("password");
            case "pass" -> programs.fromPass(required("password_identifier"));
            case "keyring" -> programs.fromKeyring("linkahead — " + url, user());
            default -> answer(prompt().askSecret("Password of " + user() + " at " + url + ": "));
        };
    }

    private String required(String key) {
        return section.get(key)
                .orElseThrow(() -> section.fault(METHOD, METHOD + " = " + method + " needs the key " + key));
    }

    private Prompt prompt() {
        Prompt prompt = surroundings.prompt();
        if (prompt == null) {
            throw new GrazerException("there is no terminal to ask for the login to " + url + "; " + ADVICE);
        }
        return prompt;
    }

    private static String answer(@Nullable String typed) {
        if (typed == null) {
            throw new GrazerException("the input ended before the login was complete; " + ADVICE);
        }
        return typed;
    }

    private Optional<String> givenUser() {
        return variable("GRAZER_USER").or(() -> section.get("username"));
    }

    private Optional<String> givenPassword() {
        return variable("GRAZER_PASSWORD");
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(surroundings.environment().get(name)).filter(value -> !value.isEmpty());
    }
}
