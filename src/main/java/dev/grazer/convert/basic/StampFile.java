package dev.grazer.convert.basic;

import dev.grazer.element.Directories;
import dev.grazer.element.DirectoryElement;
import dev.grazer.element.PathElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file of {@code match_newer_than_file}. It is read at each use, since a script moves it on between scans. */
record StampFile(UserFile file) {
    private static final Pattern ISO_8601 = Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)"
            + "(?:[T ](\\d\\d)(?::?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d+))?)?)?(Z|[+-]\\d\\d(?::?\\d\\d){0,2})?)?");

    /** Whether there is no stamp, or something in the folder was modified at or after it. */
    boolean admits(DirectoryElement folder, Warnings warnings) {
        return Files.notExists(file.path()) || hasChanged(folder, read(warnings));
    }

    private Instant read(Warnings warnings) {
        String line =
                TextFiles.read(file, warnings).lines().findFirst().orElse("").strip();
        Matcher parts = ISO_8601.matcher(line);
        try {
            if (!parts.matches()) {
                throw new DateTimeException("not ISO 8601");
            }
            String fraction = parts.group(7) == null ? "" : parts.group(7);
            LocalDateTime time = LocalDateTime.of(
                    number(parts, 1),
                    number(parts, 2),
                    number(parts, 3),
                    number(parts, 4),
                    number(parts, 5),
                    number(parts, 6),
                    Integer.parseInt((fraction + "000000000").substring(0, 9)));
            return time.atZone(parts.group(8) == null ? ZoneId.systemDefault() : ZoneOffset.of(parts.group(8)))
                    .toInstant();
        } catch (DateTimeException e) {
            throw new InputException(
                    new SourceLocation(file.shown(), 1, 0),
                    Messages.quote(line) + " is no date or time such as 2024-05-31T18:00:00",
                    e);
        }
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }

    private static boolean hasChanged(PathElement entry, Instant stamp) {
        try {
            if (!Files.getLastModifiedTime(entry.file().path()).toInstant().isBefore(stamp)) {
                return true;
            }
        } catch (IOException e) {
            throw InputException.unreadable(entry.file().shown(), e);
        }
        return entry instanceof DirectoryElement folder
                && Directories.list(folder, Warnings.IGNORE).stream().anyMatch(child -> hasChanged(child, stamp));
    }
}
