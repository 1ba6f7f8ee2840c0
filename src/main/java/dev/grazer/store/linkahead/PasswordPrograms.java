package dev.grazer.store.linkahead;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.GrazerException;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Fetches a password from the program that keeps it. No shell comes between, so an identifier is only text. */
record PasswordPrograms(Map<String, String> environment) {
    String fromPass(String identifier) {
        Path pass = find("pass")
                .orElseThrow(() -> new GrazerException("password_method = pass needs the program pass on the PATH"));
        return firstLine(pass, Messages.quote(identifier), identifier);
    }

    /** Reads the entry that Python's keyring makes in the Secret Service of Linux or the Keychain of macOS. */
    String fromKeyring(String service, String user) {
        String entry = Messages.quote(user) + " under " + Messages.quote(service);
        return find("secret-tool")
                .map(tool -> firstLine(tool, entry, "lookup", "service", service, "username", user))
                .or(() -> find("security")
                        .map(tool -> firstLine(tool, entry, "find-generic-password", "-s", service, "-a", user, "-w")))
                .orElseThrow(() -> new GrazerException("password_method = keyring needs the program secret-tool (Linux)"
                        + " or security (macOS); other keyrings can be read only by Python, so set GRAZER_PASSWORD"));
    }

    private Optional<Path> find(String program) {
        return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder, program))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    private String firstLine(Path program, String entry, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(program.toString()), Stream.of(arguments))
                        .toList())
                .redirectInput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        try {
            Process process = builder.start();
            try (InputStream out = process.getInputStream()) {
                String line = new String(out.readAllBytes(), UTF_8)
                        .lines()
                        .findFirst()
                        .orElse("");
                if (process.waitFor() != 0 || line.isEmpty()) {
                    throw new GrazerException(program.getFileName() + " gave no password for " + entry);
                }
                return line;
            }
        } catch (IOException e) {
            throw new GrazerException(program + " cannot be run: " + InputException.reason(e), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GrazerException("interrupted while waiting for " + program.getFileName(), e);
        }
    }
}
