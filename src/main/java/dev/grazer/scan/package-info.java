/**
 * What a scan is asked, and what it tells: records, units and fingerprints. The sub-packages do the work:
 *
 * <ul>
 *   <li>{@code plugins} finds the converters and functions that a cfood can name.
 *   <li>{@code tree} compiles the cfood, and finds out where its units start.
 *   <li>{@code lanes} runs units on several threads, and puts their results in sequential order.
 *   <li>{@code routes} makes a Camel route of each subtree. Its {@code Scanner} is the way in.
 *   <li>{@code replay} takes results from other processes in place of the files.
 * </ul>
 */
package dev.grazer.scan;
