package dev.grazer.sync;

import dev.grazer.store.Store;
import dev.grazer.text.Warnings;

/** What the steps of one synchronisation share. */
record SyncContext(Store store, Definitions model, SkippedUnits skipped, Failures failures, Warnings warnings) {}
