package dev.grazer.scan;

/** The stretch of a progress bar, which runs from 0 to 1, that one folder stands for. */
record Share(double start, double width) {
    /** The stretch of one of several entries; all of this one if their number is unknown. */
    Share part(int index, int count) {
        return count == 0 ? this : new Share(start + width * index / count, width / count);
    }
}
