package dev.grazer.scan;

import dev.grazer.text.value.Reference;

/**
 * Names one record of a scan, and is the value of a reference to it. The numbers run from 1 without gaps, and are the
 * same in every scan of the same files.
 */
public record RecordKey(long number) implements Reference {
    @Override
    public String text() {
        return "#" + number;
    }
}
