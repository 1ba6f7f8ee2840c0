package dev.grazer.spill;

/** A hash table in {@link Scratch} memory. A key that was never put has the value 0. */
public final class LongMap {
    private final Scratch scratch;

    /** Each key is followed by its value. The key 0 marks a free slot, so its value is kept apart. */
    private LongColumn slots;

    private long ofZero;
    private int bits = 8;
    private int count;

    public LongMap(Scratch scratch) {
        this.scratch = scratch;
        slots = new LongColumn(scratch);
    }

    public long get(long key) {
        return key == 0 ? ofZero : count == 0 ? 0 : slots.get(slotOf(key) + 1);
    }

    /** Returns the value from before. */
    public long put(long key, long value) {
        long before = ofZero;
        if (key == 0) {
            ofZero = value;
            return before;
        }
        int slot = slotOf(key);
        before = slots.get(slot + 1);
        slots.set(slot + 1, value);
        if (slots.get(slot) == 0) {
            slots.set(slot, key);
            if (++count > (3L << bits) / 4) {
                grow();
            }
        }
        return before;
    }

    public void clear() {
        slots.clear();
        ofZero = 0;
        bits = 8;
        count = 0;
    }

    private int slotOf(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
        for (long found = slots.get(2 * slot); found != 0 && found != key; found = slots.get(2 * slot)) {
            slot = (slot + 1) & ((1 << bits) - 1);
        }
        return 2 * slot;
    }

    private void grow() {
        LongColumn old = slots;
        slots = new LongColumn(scratch);
        bits++;
        for (int index = 0; index < old.size(); index += 2) {
            long key = old.get(index);
            if (key != 0) {
                int slot = slotOf(key);
                slots.set(slot, key);
                slots.set(slot + 1, old.get(index + 1));
            }
        }
        old.clear();
    }
}
