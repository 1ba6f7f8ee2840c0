package dev.grazer.scan.routes;

import dev.grazer.convert.Scope;
import dev.grazer.scan.lanes.Position;

/**
 * The message of a node's processor: an element that the node has matched, in the scope that the match opened.
 *
 * @param isUnit whether the position's unit starts and ends here
 */
record ElementVisit(Scope scope, Position position, boolean isUnit) {}
