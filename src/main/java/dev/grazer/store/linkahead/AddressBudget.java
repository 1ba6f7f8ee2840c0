package dev.grazer.store.linkahead;

import java.util.List;

/** How many bytes of an address the items of one batch may take. It shrinks when a server finds that too long. */
final class AddressBudget {
    private int bytes;

    /** The whole address stays under 4,000 bytes, with room for the query's start and the flags. */
    AddressBudget(ServerSettings settings) {
        bytes = 3800 - settings.url().toString().length();
    }

    /** The first items that fit, joined; at least one. */
    List<String> take(List<String> items, String separator, int most) {
        int between = Address.encode(separator).length();
        int used = 0;
        int count = 0;
        while (count < Math.min(most, items.size())) {
            used += Address.encode(items.get(count)).length() + between;
            if (count > 0 && used > bytes) {
                break;
            }
            count++;
        }
        return items.subList(0, count);
    }

    boolean holds(String text) {
        return Address.encode(text).length() <= bytes;
    }

    /** Makes the next batches half as long as this one. */
    void halve(String tooLong) {
        bytes = Math.min(bytes, Address.encode(tooLong).length()) / 2;
    }
}
