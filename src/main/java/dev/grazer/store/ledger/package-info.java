/**
 * The ledger says who said what: the sources, their units, the claims of each unit, what has gone stale, and the log
 * of crawls. This package only keeps the rows, which {@code ledger.sql} describes; {@code sync} decides what they mean.
 */
package dev.grazer.store.ledger;
