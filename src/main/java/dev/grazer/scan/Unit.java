package dev.grazer.scan;

/**
 * A folder or file whose records can be scanned, and can fail, apart from the others. The folder that a scan starts
 * with is the outermost unit.
 *
 * @param path the folder or file, as messages name it
 * @param node the cfood node that matched it; empty for the outermost unit
 */
public record Unit(String path, String node) {}
