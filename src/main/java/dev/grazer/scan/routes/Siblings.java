package dev.grazer.scan.routes;

import dev.grazer.convert.Children;
import dev.grazer.convert.Scope;
import dev.grazer.scan.lanes.Position;
import org.jspecify.annotations.Nullable;

/**
 * The message of a subtree's route: the children of one element.
 *
 * @param subtree the nodes to try, as the cfood of this scan has them
 * @param outer the scope of that element; null for the folder that the scan starts with
 */
record Siblings(
        SubtreeProcessor subtree,
        Children elements,
        @Nullable Scope outer,
        Position position) {}
