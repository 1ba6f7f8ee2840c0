package dev.grazer.sync.identify;

import dev.grazer.scan.ScanMonitor;
import dev.grazer.store.Store;
import dev.grazer.sync.typed.AbsolutePaths;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.UnitFailures;

/** What the steps of one synchronisation share. */
public record SyncContext(
        Store store,
        DefinitionCache model,
        EarlierCrawls earlier,
        UnitFailures failures,
        AbsolutePaths absolute,
        ScanMonitor monitor) {}
