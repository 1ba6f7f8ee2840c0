package dev.grazer.convert.hdf5;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The messages that describe a group, a dataset or a named datatype. They are only split here. jhdf parses them all,
 * and so refuses a dataset whose layout it does not know, although only its attributes are wanted.
 */
final class ObjectHeader {
    static final int DATASPACE = 0x01;
    static final int LINK_INFO = 0x02;
    static final int DATATYPE = 0x03;
    static final int FILL_VALUE = 0x05;
    static final int LINK = 0x06;
    static final int EXTERNAL_FILES = 0x07;
    static final int LAYOUT = 0x08;
    static final int FILTERS = 0x0B;
    static final int ATTRIBUTE = 0x0C;
    static final int SHARED_MESSAGE_TABLE = 0x0F;
    static final int SYMBOL_TABLE = 0x11;
    static final int ATTRIBUTE_INFO = 0x15;
    private static final int CONTINUATION = 0x10;

    private static final int SIZE_WIDTH_BITS = 0x03;
    private static final int TRACKS_ORDER = 0x04;
    private static final int HAS_THRESHOLDS = 0x10;
    private static final int HAS_TIMES = 0x20;

    /**
     * One message.
     *
     * @param order for an attribute, its place in the order of creation if that is tracked
     */
    record Message(int type, int flags, long order, StructureReader body) {
        /** Whether the body only says where the message is. */
        boolean isShared() {
            return (flags & 0x02) != 0;
        }
    }

    private final Hdf5File file;
    private final long address;
    private final boolean old;
    private final int flags;
    private final List<Message> messages = new ArrayList<>();

    private ObjectHeader(Hdf5File file, long address, boolean old, int flags) {
        this.file = file;
        this.address = address;
        this.old = old;
        this.flags = flags;
    }

    static ObjectHeader read(Hdf5File file, long address) {
        StructureReader start = file.read(address, 12);
        if (start.oneByte() == 1) {
            long size = start.skip(7).unsigned(4);
            return new ObjectHeader(file, address, true, 0).withMessages(file.read(address + 16, size));
        }
        int flags = start.restart().expect("OHDR").skip(1).oneByte();
        int sizeOffset = 6 + ((flags & HAS_TIMES) != 0 ? 16 : 0) + ((flags & HAS_THRESHOLDS) != 0 ? 4 : 0);
        int sizeWidth = 1 << (flags & SIZE_WIDTH_BITS);
        long size = file.read(address + sizeOffset, sizeWidth).unsigned(sizeWidth);
        StructureReader block = file.read(address, sizeOffset + sizeWidth + size + StructureReader.CHECKSUM_SIZE);
        return new ObjectHeader(file, address, false, flags).withMessages(checked(block.skip(sizeOffset + sizeWidth)));
    }

    private static StructureReader checked(StructureReader block) {
        StructureReader messages = block.take(block.remaining() - StructureReader.CHECKSUM_SIZE);
        block.verifyChecksum();
        return messages;
    }

    private ObjectHeader withMessages(StructureReader first) {
        Deque<StructureReader> chunks = new ArrayDeque<>(List.of(first));
        Set<Long> seen = new HashSet<>();
        int prefixSize = old ? 8 : tracksAttributeOrder() ? 6 : 4;
        while (!chunks.isEmpty()) {
            StructureReader chunk = chunks.remove();
            while (chunk.remaining() >= prefixSize) {
                Message message = nextMessage(chunk);
                if (message.type() == CONTINUATION) {
                    chunks.add(continuation(message.body(), seen));
                } else if (message.type() != 0) {
                    file.storage().spend(2 * Storage.OVERHEAD);
                    messages.add(message);
                }
            }
        }
        return this;
    }

    private Message nextMessage(StructureReader chunk) {
        int type = old ? chunk.twoBytes() : chunk.oneByte();
        int size = chunk.twoBytes();
        int messageFlags = chunk.oneByte();
        int order = tracksAttributeOrder() ? chunk.twoBytes() : 0;
        return new Message(type, messageFlags, order, chunk.skip(old ? 3 : 0).take(size));
    }

    private StructureReader continuation(StructureReader message, Set<Long> seen) {
        long next = message.address();
        DamagedFileException.unless(seen.add(next), "its header continues in a circle");
        StructureReader block = file.read(next, message.length());
        return old ? block : checked(block.expect("OCHK"));
    }

    Hdf5File file() {
        return file;
    }

    long address() {
        return address;
    }

    boolean tracksAttributeOrder() {
        return (flags & TRACKS_ORDER) != 0;
    }

    boolean isGroup() {
        return has(SYMBOL_TABLE) || has(LINK_INFO);
    }

    boolean has(int type) {
        return first(type).isPresent();
    }

    Optional<StructureReader> first(int type) {
        for (Message message : messages) {
            if (message.type() == type) {
                return Optional.of(message.body().restart());
            }
        }
        return Optional.empty();
    }

    /** A message that must be there, from wherever it is kept. */
    StructureReader resolved(int type) {
        List<Message> found = all(type);
        DamagedFileException.unless(!found.isEmpty(), "a part of its header is missing");
        StructureReader body = found.get(0).body().restart();
        return found.get(0).isShared() ? file.sharedMessages().follow(type, body) : body;
    }

    List<Message> all(int type) {
        return messages.stream().filter(message -> message.type() == type).toList();
    }
}
