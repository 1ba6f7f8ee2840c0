package dev.grazer.cfood;

import dev.grazer.text.SourceLocation;

/**
 * An entry under {@code Converters} or {@code Transformers}.
 *
 * @param name what the cfood calls it
 * @param member the converter or function in the package
 * @param required whether it must exist even if no node uses it
 */
public record Registration(String name, String packageName, String member, boolean required, SourceLocation where) {}
