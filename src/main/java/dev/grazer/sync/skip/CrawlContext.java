package dev.grazer.sync.skip;

import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.Unit;
import dev.grazer.spill.Scratch;
import dev.grazer.store.Store;
import dev.grazer.store.ledger.Ledger;
import dev.grazer.store.ledger.SourceRow;
import dev.grazer.store.ledger.UnitRow;
import dev.grazer.sync.typed.AbsolutePaths;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identifiables;

/** What the steps of one crawl share, from the choice of its units to the commit. */
public record CrawlContext(
        Store store,
        Ledger ledger,
        SourceRow source,
        SourceFolders folders,
        DefinitionCache model,
        Identifiables identifiables,
        Setup setup,
        AbsolutePaths absolute,
        Scratch scratch,
        ScanMonitor monitor) {

    /** The name of a scanned unit in the ledger. */
    public Unit keyOf(Unit scanned) {
        return new Unit(folders.key(scanned.path()), scanned.node());
    }

    public UnitFiles filesOf(UnitRow unit) {
        return UnitFiles.read(unit.files(), folders.absolute(unit.path()));
    }
}
