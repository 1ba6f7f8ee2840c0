package dev.grazer.scan;

import dev.grazer.convert.Children;
import dev.grazer.convert.Scope;
import org.jspecify.annotations.Nullable;

/**
 * The message of a subtree's route: the children of one element.
 *
 * @param outer the scope of that element; null for the folder that the scan starts with
 */
record Siblings(Children elements, @Nullable Scope outer, Position position) {}
