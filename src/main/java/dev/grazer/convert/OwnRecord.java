package dev.grazer.convert;

import dev.grazer.text.value.Value;
import java.util.List;

/**
 * A record that a converter makes by itself, as far as its settings tell.
 *
 * @param properties the names of those that it always sets
 * @param fromData whether the data adds properties, and records whose keys go on after a dot. A record of this key that
 *     is in scope already is then filled in place of a new one.
 */
public record OwnRecord(String key, List<Value> parents, List<String> properties, boolean fromData) {}
