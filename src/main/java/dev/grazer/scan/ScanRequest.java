package dev.grazer.scan;

import dev.grazer.text.UserFile;
import java.util.List;

/**
 * What to scan.
 *
 * @param folders the roots, in order
 * @param restriction at each depth from the root, the only name that is tried; below the last, all are
 * @param keepGoing whether a fault ends only its unit, and not the scan
 */
public record ScanRequest(List<UserFile> folders, List<String> restriction, boolean keepGoing) {
    public ScanRequest {
        folders = List.copyOf(folders);
        restriction = List.copyOf(restriction);
    }

    public static ScanRequest of(UserFile folder) {
        return new ScanRequest(List.of(folder), List.of(), false);
    }
}
