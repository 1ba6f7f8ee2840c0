package dev.grazer.scan.replay;

import dev.grazer.scan.ScanListener;
import dev.grazer.scan.ScanMonitor;
import dev.grazer.scan.ScanRequest;
import dev.grazer.scan.ScanSummary;
import dev.grazer.scan.Unit;
import dev.grazer.scan.UnitGate;
import dev.grazer.scan.UnitReport;
import dev.grazer.scan.routes.Scanner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * Scans with the help of results from elsewhere. A unit is taken from a result if the setup is the same and its
 * fingerprints still hold, and is read otherwise. So the listener hears what a plain scan would tell it, whichever
 * results there are and however old they are.
 */
public final class Replay {
    private final List<ScanResult> results;
    private final Set<Unit> taken = new HashSet<>();
    private final Set<Unit> read = new HashSet<>();
    private boolean metOtherSetup;

    public Replay(List<ScanResult> results) {
        this.results = List.copyOf(results);
    }

    /** As {@link Scanner#scan}, for one folder. */
    public ScanSummary scan(
            Scanner scanner, LongSupplier setup, ScanRequest request, ScanListener listener, ScanMonitor monitor) {
        UnitGate gate = request.gate();
        if (results.isEmpty() || gate == null) {
            return scanner.scan(request, listener, monitor);
        }
        Map<Unit, UnitReading> usable = new Choice(readings(setup.getAsLong()), gate).usable();
        WorkerResultPlayer splice = new WorkerResultPlayer(usable, listener, taken, read);
        UnitReading outermost = usable.get(new Unit(request.folders().get(0).shown(), ""));
        if (outermost != null) {
            splice.play(outermost, List.of());
            return new ScanSummary(splice.records(), null);
        }
        ScanSummary own = scanner.scan(request.through(alsoSkipping(usable.keySet(), gate)), splice, monitor);
        return new ScanSummary(splice.records(), splice.records() == 0 ? own.firstMiss() : null);
    }

    /** How many units came from the results. */
    public int taken() {
        return taken.size();
    }

    /** How many units had to be read although there were results. */
    public int read() {
        return read.size();
    }

    /** Whether a result was of no use because it was made with another setup. */
    public boolean metOtherSetup() {
        return metOtherSetup;
    }

    private Map<Unit, List<UnitReading>> readings(long setup) {
        Map<Unit, List<UnitReading>> readings = new HashMap<>();
        for (ScanResult result : results) {
            if (result.setup() != setup) {
                metOtherSetup = true;
                continue;
            }
            for (UnitReading reading : UnitReading.allIn(result)) {
                readings.computeIfAbsent(reading.report().unit(), unit -> new ArrayList<>())
                        .add(reading);
            }
        }
        return readings;
    }

    private static UnitGate alsoSkipping(Set<Unit> units, UnitGate gate) {
        return new UnitGate() {
            @Override
            public boolean skips(Unit unit) {
                return units.contains(unit) || gate.skips(unit);
            }

            @Override
            public boolean isSettled(Path file) {
                return gate.isSettled(file);
            }
        };
    }

    /** A scan reaches a unit only through those around it, so one that must be read has them read too. */
    private static final class Choice {
        private final Map<Unit, List<UnitReading>> readings;
        private final UnitGate gate;
        private final Set<Unit> judged = new HashSet<>();
        private final Map<Unit, UnitReading> usable = new HashMap<>();

        Choice(Map<Unit, List<UnitReading>> readings, UnitGate gate) {
            this.readings = readings;
            this.gate = gate;
        }

        Map<Unit, UnitReading> usable() {
            readings.forEach((unit, offered) -> {
                if (!offered.get(0).isLeftOut(unit, gate)) {
                    isUsable(unit);
                }
            });
            return usable;
        }

        private boolean isUsable(Unit unit) {
            if (judged.add(unit)) {
                current(unit).filter(this::hasAllInnerUnits).ifPresent(reading -> usable.put(unit, reading));
            }
            return usable.containsKey(unit);
        }

        private Optional<UnitReading> current(Unit unit) {
            return readings.getOrDefault(unit, List.of()).stream()
                    .filter(UnitReading::holds)
                    .findFirst();
        }

        private boolean hasAllInnerUnits(UnitReading reading) {
            return reading.inner().stream()
                    .map(UnitReport::unit)
                    .allMatch(inner -> reading.isLeftOut(inner, gate) || isUsable(inner));
        }
    }
}
