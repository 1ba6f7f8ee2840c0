package dev.grazer.sync.identify;

import dev.grazer.store.Store;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.UnitFailures;
import dev.grazer.text.Warnings;

/** What the steps of one synchronisation share. */
public record SyncContext(
        Store store, DefinitionCache model, SkippedUnits skipped, UnitFailures failures, Warnings warnings) {}
