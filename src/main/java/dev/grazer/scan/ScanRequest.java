package dev.grazer.scan;

import dev.grazer.scan.trace.ScanTrace;
import dev.grazer.text.UserFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to scan.
 *
 * @param folders the roots, in order
 * @param restriction at each depth from the root, the only name that is tried; below the last, all are
 * @param keepGoing whether a fault ends only its unit, and not the scan
 * @param gate which units to leave out; null to scan all, and take no fingerprints
 * @param traces who is told each step; with none, the steps are not even noted
 * @param crawl the id that its exchanges carry
 */
public record ScanRequest(
        List<UserFile> folders,
        List<String> restriction,
        boolean keepGoing,
        @Nullable UnitGate gate,
        List<ScanTrace> traces,
        String crawl) {
    public ScanRequest {
        folders = List.copyOf(folders);
        restriction = List.copyOf(restriction);
        traces = List.copyOf(traces);
    }

    public ScanRequest(List<UserFile> folders, List<String> restriction, boolean keepGoing) {
        this(folders, restriction, keepGoing, null, List.of(), "");
    }

    public ScanRequest through(UnitGate newGate) {
        return new ScanRequest(folders, restriction, keepGoing, newGate, traces, crawl);
    }

    public ScanRequest forCrawl(String id) {
        return new ScanRequest(folders, restriction, keepGoing, gate, traces, id);
    }

    public ScanRequest tracedBy(List<ScanTrace> newTraces) {
        return new ScanRequest(folders, restriction, keepGoing, gate, newTraces, crawl);
    }

    public static ScanRequest of(UserFile folder) {
        return new ScanRequest(List.of(folder), List.of(), false);
    }
}
