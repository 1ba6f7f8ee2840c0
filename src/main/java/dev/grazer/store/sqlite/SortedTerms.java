package dev.grazer.store.sqlite;

import dev.grazer.spill.ByteReader;
import dev.grazer.spill.ByteRows;
import dev.grazer.spill.ByteWriter;
import dev.grazer.spill.Scratch;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The terms of many batches, kept back and then inserted in the order of their index. Inserted batch by batch, they
 * would touch every page of the index again and again.
 */
final class SortedTerms implements AutoCloseable {
    private static final int IN_A_BLOCK = 64;
    private static final int INSERTED_AT_ONCE = 5_000;

    private final Database database;
    private final Scratch scratch = new Scratch();
    private final ByteRows blocks = new ByteRows(scratch);
    private final List<Run> runs = new ArrayList<>();

    /** The sorted terms of one batch. */
    private final class Run {
        private final int endBlock;
        private int nextBlock;
        private ByteReader block = new ByteReader(new byte[0]);

        Run(int firstBlock, int endBlock) {
            this.nextBlock = firstBlock;
            this.endBlock = endBlock;
        }

        void offerNext(Queue<Head> heads) {
            if (!block.hasMore() && nextBlock < endBlock) {
                block = new ByteReader(blocks.get(nextBlock++));
            }
            if (block.hasMore()) {
                long property = block.number();
                Term term = new Term(block.small(), read(block), read(block));
                heads.add(new Head(new IndexRows.TermRow(property, term, block.number()), this));
            }
        }
    }

    private record Head(IndexRows.TermRow row, Run run) {}

    SortedTerms(Database database) {
        this.database = database;
    }

    void add(List<IndexRows.TermRow> sorted) {
        int firstBlock = blocks.size();
        ByteWriter out = new ByteWriter();
        for (int from = 0; from < sorted.size(); from += IN_A_BLOCK) {
            for (IndexRows.TermRow row : sorted.subList(from, Math.min(sorted.size(), from + IN_A_BLOCK))) {
                out.number(row.property()).number(row.term().kind());
                write(row.term().key(), out);
                write(row.term().detail(), out);
                out.number(row.entity());
            }
            blocks.add(out);
            out.reset();
        }
        runs.add(new Run(firstBlock, blocks.size()));
    }

    void insert() {
        Queue<Head> heads = new PriorityQueue<>((one, other) -> one.row().compareTo(other.row()));
        runs.forEach(run -> run.offerNext(heads));
        while (!heads.isEmpty()) {
            List<IndexRows.TermRow> next = new ArrayList<>(INSERTED_AT_ONCE);
            while (next.size() < INSERTED_AT_ONCE && !heads.isEmpty()) {
                Head head = heads.remove();
                next.add(head.row());
                head.run().offerNext(heads);
            }
            IndexRows.insert(next, database);
        }
    }

    @Override
    public void close() {
        scratch.close();
    }

    private static void write(Object part, ByteWriter out) {
        if (part instanceof Long integer) {
            out.number(0).number(integer);
        } else if (part instanceof Double number) {
            out.number(1).bits(Double.doubleToRawLongBits(number));
        } else {
            out.number(2).text((String) part);
        }
    }

    private static Object read(ByteReader in) {
        return switch (in.small()) {
            case 0 -> Long.valueOf(in.number());
            case 1 -> Double.valueOf(Double.longBitsToDouble(in.bits()));
            default -> in.text();
        };
    }
}
