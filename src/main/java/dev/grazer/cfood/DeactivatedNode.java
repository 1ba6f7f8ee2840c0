package dev.grazer.cfood;

import dev.grazer.text.SourceLocation;

/**
 * A node that is switched off. Nothing in it is read.
 *
 * @param path the names of the nodes from the top down to this one, joined by {@code /}
 */
public record DeactivatedNode(String name, String path, SourceLocation where) {}
