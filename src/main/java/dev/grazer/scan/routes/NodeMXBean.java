package dev.grazer.scan.routes;

/** One cfood node over JMX, as {@code dev.grazer:type=Node,source=NAME,name=PATH}. It counts since the start. */
public interface NodeMXBean {
    /** The elements of a fitting kind that the node was tried on. */
    long getTried();

    long getMatched();

    /** The records that the node has made itself. */
    long getRecords();

    /** The faults that arose in the node itself. */
    long getFaults();

    /** The time spent on the matched elements, the subtree included. */
    long getTimeMillis();
}
