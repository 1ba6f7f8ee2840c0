package dev.grazer.entity;

/**
 * Where a value came from.
 *
 * @param file the data file or folder
 * @param node the cfood node that set it, as the names of the nodes from the top: {@code root/run/meta}
 */
public record Origin(String file, String node) {}
