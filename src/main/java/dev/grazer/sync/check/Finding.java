package dev.grazer.sync.check;

import dev.grazer.text.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong, or probably not meant.
 *
 * @param where null if the message itself names the place
 * @param isMistake false for a warning
 */
public record Finding(@Nullable SourceLocation where, boolean isMistake, String message) {}
