package dev.grazer.sync.pending;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.Unit;
import dev.grazer.store.Transition;
import dev.grazer.store.ledger.Claim;
import dev.grazer.sync.claims.ClaimKeeper;
import dev.grazer.sync.claims.EarlierClaims;
import dev.grazer.sync.claims.FileMarks;
import dev.grazer.sync.claims.Statements;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.skip.CrawlContext;
import dev.grazer.sync.skip.ScanPass;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.TypedRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what each pending change of one crawl rests on. */
public final class ChangeBases {
    private final CrawlContext context;
    private final ScanPass pass;
    private final Resolution resolution;
    private final ClaimKeeper claims;
    private final Map<String, Fingerprint> taken = new HashMap<>();
    private @Nullable Unit markedUnit;
    private @Nullable FileMarks marks;

    public ChangeBases(CrawlContext context, ScanPass pass, Resolution resolution, ClaimKeeper claims) {
        this.context = context;
        this.pass = pass;
        this.resolution = resolution;
        this.claims = claims;
    }

    /** Takes the scanned entity, unless only a mirror changes the stored one. */
    public ChangeBasis of(Transition change, @Nullable Merged scanned) {
        Set<Fingerprint> files = new LinkedHashSet<>();
        List<ChangeBasis.UnitClaim> said = new ArrayList<>();
        if (scanned != null) {
            Set<Long> heard = new HashSet<>();
            EarlierClaims.forEachUnit(scanned, resolution.records(), (unit, rows) -> {
                Claim claim = claims.unconfirmed(scanned, unit, rows);
                said.add(new ChangeBasis.UnitClaim(
                        context.keyOf(unit), claim.kind(), claim.node(), claim.file(), claim.said()));
                // Of the many files that name one operator in the same words, the first stands for all.
                Arrays.stream(rows)
                        .filter(row -> heard.add(resolution.contentOf(row)))
                        .forEach(row -> addFiles(resolution.records().get(row), files));
            });
        }
        Entity before = change.before();
        if (before != null) {
            context.ledger().stale().find(change.id(), context.source().id()).ifPresent(entry -> {
                Stream<String> origins = before.properties().stream()
                        .filter(property -> !entry.said()
                                .about(Statements.value(requireNonNull(property.id())))
                                .isEmpty())
                        .flatMap(property -> property.origins().stream().map(Origin::file));
                Stream<String> place = scanned == null
                        ? Stream.of(context.folders().absolute(entry.place().file()))
                        : Stream.empty();
                Stream.concat(origins, place)
                        .forEach(file -> files.add(taken.computeIfAbsent(file, ChangeBases::take)));
            });
        }
        return new ChangeBasis(change.after() == null, List.copyOf(files), said);
    }

    private void addFiles(TypedRecord part, Set<Fingerprint> files) {
        if (marks == null || !part.unit().equals(markedUnit)) {
            markedUnit = part.unit();
            marks = new FileMarks(pass.filesOf(part.unit()), context.folders());
        }
        Stream.concat(Stream.of(part.origin()), part.facts().stream().flatMap(fact -> fact.origins().stream()))
                .map(Origin::file)
                .distinct()
                .map(marks::fingerprintOf)
                .filter(Objects::nonNull)
                .forEach(files::add);
    }

    /** That of the archive for a file inside one. */
    private static Fingerprint take(String file) {
        Path path = Stream.iterate(Path.of(file), Objects::nonNull, Path::getParent)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(Path.of(file));
        return Fingerprint.take(path, Files.isDirectory(path) ? Fingerprint.Extent.PLACE : Fingerprint.Extent.FILE);
    }
}
