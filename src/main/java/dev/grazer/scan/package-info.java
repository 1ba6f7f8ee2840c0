/**
 * Runs a cfood on folders. {@link dev.grazer.scan.Scanner} is the way in.
 *
 * <ul>
 *   <li>{@code ConverterTree} compiles the cfood, and {@code ScanRoutes} makes a {@code SubtreeRoute} of each subtree.
 *   <li>{@code SubtreeProcessor} tries the nodes on an element's children, and {@code NodeProcessor} runs a match.
 *   <li>{@code Independence} finds the units. {@code Forks} runs them in parallel, each into a {@code Lane}, and {@code
 *       Collector} reads the lanes in sequential order.
 *   <li>With a {@link dev.grazer.scan.UnitGate}, units can be skipped, and the others report their fingerprints.
 * </ul>
 */
package dev.grazer.scan;
