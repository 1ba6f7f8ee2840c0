package dev.grazer.scan.lanes;

/** The stretch of a progress bar, which runs from 0 to 1, that one folder stands for. */
public record ProgressShare(double start, double width) {
    /** The stretch of one of several entries; all of this one if their number is unknown. */
    public ProgressShare part(int index, int count) {
        return count == 0 ? this : new ProgressShare(start + width * index / count, width / count);
    }
}
