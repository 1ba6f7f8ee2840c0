package dev.grazer.sync.identify;

import dev.grazer.store.Store;
import dev.grazer.sync.typed.Definitions;
import dev.grazer.sync.typed.Failures;
import dev.grazer.text.Warnings;

/** What the steps of one synchronisation share. */
public record SyncContext(Store store, Definitions model, SkippedUnits skipped, Failures failures, Warnings warnings) {}
