package dev.grazer.entity;

import dev.grazer.text.value.Reference;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A reference to one version of an entity, written {@code id@version}.
 *
 * @param version the id of a version, {@code HEAD}, or {@code HEAD~1} for the one before it
 */
public record VersionReference(long id, String version) implements Reference {
    private static final Pattern FORM = Pattern.compile("([0-9]{1,18})@([0-9A-Za-z~]+)");

    public static Optional<VersionReference> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(new VersionReference(Long.parseLong(parts.group(1)), parts.group(2)))
                : Optional.empty();
    }

    @Override
    public String text() {
        return id + "@" + version;
    }
}
