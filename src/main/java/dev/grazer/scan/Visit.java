package dev.grazer.scan;

import dev.grazer.convert.Scope;

/** The message of a node's processor: an element that the node has matched, in the scope that the match opened. */
record Visit(Scope scope, Lane lane, Unit unit, Share share) {}
