package dev.grazer.convert.hdf5;

import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.SymbolTableEntry;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Reads a group's links: from a symbol table in the old format, and from its header or a heap in the new one. */
final class GroupLinkReader {
    private static final int NAME_WIDTH_BITS = 0x03;
    private static final int HAS_ORDER = 0x04;
    private static final int HAS_KIND = 0x08;
    private static final int HAS_CHARACTER_SET = 0x10;

    private static final int HARD = 0;
    private static final int SOFT = 1;
    private static final int EXTERNAL = 64;

    private static final int SOFT_SYMBOL = 2;

    private final Hdf5File file;
    private final Listing<GroupLink> links = new Listing<>();
    private final Set<Long> seenNodes = new HashSet<>();

    private GroupLinkReader(Hdf5File file) {
        this.file = file;
    }

    static Map<String, GroupLink> of(ObjectHeader group) {
        GroupLinkReader reader = new GroupLinkReader(group.file());
        group.first(ObjectHeader.SYMBOL_TABLE).ifPresent(reader::addSymbolTable);
        group.first(ObjectHeader.LINK_INFO).ifPresent(reader::addDense);
        group.all(ObjectHeader.LINK)
                .forEach(message -> reader.add(message.body().restart()));
        return reader.links.inOrder();
    }

    private void addSymbolTable(StructureReader message) {
        long tree = message.address();
        LocalHeap heap = new LocalHeap(file.storage(), message.address());
        int depth = file.read(tree, 8).skip(5).oneByte();
        addSymbolTree(
                tree,
                depth,
                new StructureReader(heap.getDataBuffer(), file.storage().getSuperblock()));
    }

    /** jhdf's reader of these trees would follow a damaged one in a circle. */
    private void addSymbolTree(long address, int level, StructureReader names) {
        StructureReader prefix = file.read(address, 8).expect("TREE").skip(1);
        DamagedFileException.unless(
                prefix.oneByte() == level && seenNodes.add(address), "the index of its members is tangled");
        long entriesSize = (long) prefix.twoBytes() * (file.lengthSize() + file.addressSize());
        StructureReader entries = file.read(address + 8 + 2L * file.addressSize(), entriesSize);
        while (entries.remaining() > 0) {
            long child = entries.skip(file.lengthSize()).address();
            if (level > 0) {
                addSymbolTree(child, level - 1, names);
            } else {
                addSymbols(new GroupSymbolTableNode(file.storage(), child), names);
            }
        }
    }

    private void addSymbols(GroupSymbolTableNode node, StructureReader names) {
        for (SymbolTableEntry symbol : node.getSymbolTableEntries()) {
            GroupLink link = symbol.getCacheType() == SOFT_SYMBOL
                    ? new GroupLink.Soft(textAt(symbol.getLinkValueOffset(), names))
                    : new GroupLink.Hard(symbol.getObjectHeaderAddress());
            links.add(Listing.NOT_TRACKED, textAt(symbol.getLinkNameOffset(), names), link);
        }
    }

    private String textAt(int offset, StructureReader names) {
        return file.text(names.restart().skip(offset).untilNul());
    }

    private void addDense(StructureReader info) {
        boolean tracksOrder = (info.skip(1).oneByte() & 0x01) != 0;
        long address = info.skip(tracksOrder ? 8 : 0).address();
        if (address != StructureReader.UNDEFINED) {
            FractalHeap heap = new FractalHeap(file, address);
            // A record is the hash of the name and the link's place in the heap.
            NewBTree.forEachRecord(file, info.address(), record -> add(heap.object(record.skip(4))));
        }
    }

    private void add(StructureReader message) {
        int flags = message.skip(1).oneByte();
        int kind = (flags & HAS_KIND) != 0 ? message.oneByte() : HARD;
        long order = (flags & HAS_ORDER) != 0 ? message.unsigned(8) : Listing.NOT_TRACKED;
        message.skip((flags & HAS_CHARACTER_SET) != 0 ? 1 : 0);
        String name = file.text(message.bytes(message.unsigned(1 << (flags & NAME_WIDTH_BITS))));
        links.add(order, name, target(kind, message));
    }

    private GroupLink target(int kind, StructureReader message) {
        return switch (kind) {
            case HARD -> new GroupLink.Hard(message.address());
            case SOFT -> new GroupLink.Soft(file.text(message.bytes(message.twoBytes())));
            case EXTERNAL ->
                new GroupLink.External(file.text(message.skip(3).untilNul()), file.text(message.untilNul()));
            default -> new GroupLink.Custom();
        };
    }
}
