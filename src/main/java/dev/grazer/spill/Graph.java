package dev.grazer.spill;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A directed graph on the numbers from 0, in columns. Nothing here recurses, so paths may have any length. */
public final class Graph {
    private final Scratch scratch;
    private final int size;

    /** The edges of vertex v lead to {@code targets[starts[v]]} up to {@code targets[starts[v + 1] - 1]}. */
    private final IntColumn starts;

    private final IntColumn targets;

    public static final class Builder {
        private final Scratch scratch;
        private final IntColumn sources;
        private final IntColumn targets;

        public Builder(Scratch scratch) {
            this.scratch = scratch;
            sources = new IntColumn(scratch);
            targets = new IntColumn(scratch);
        }

        public void add(int source, int target) {
            sources.add(source);
            targets.add(target);
        }

        public Graph build(int size) {
            Graph graph = new Graph(scratch, size, sources, targets);
            sources.clear();
            targets.clear();
            return graph;
        }
    }

    private Graph(Scratch scratch, int size, IntColumn from, IntColumn to) {
        this.scratch = scratch;
        this.size = size;
        starts = new IntColumn(scratch);
        targets = new IntColumn(scratch);
        from.forEach(source -> starts.change(source, 1));
        for (int vertex = 1; vertex <= size && from.size() > 0; vertex++) {
            starts.change(vertex, starts.get(vertex - 1));
        }
        for (int edge = from.size() - 1; edge >= 0; edge--) {
            targets.set(starts.change(from.get(edge), -1), to.get(edge));
        }
    }

    /** Where the edges of a vertex lead, in the order in which they were added. */
    public int[] targets(int vertex) {
        int start = starts.get(vertex);
        int[] found = new int[starts.get(vertex + 1) - start];
        Arrays.setAll(found, i -> targets.get(start + i));
        return found;
    }

    /** For each vertex, the number of edges that lead to it. */
    public IntColumn incoming() {
        IntColumn counts = new IntColumn(scratch);
        targets.forEach(target -> counts.change(target, 1));
        return counts;
    }

    /** The given vertices, and all that a path leads to from one of them. */
    public BitSet reachableFrom(BitSet vertices) {
        BitSet reached = (BitSet) vertices.clone();
        IntColumn open = new IntColumn(scratch);
        vertices.stream().forEach(open::add);
        open.forEach(vertex -> {
            for (int target : targets(vertex)) {
                if (!reached.get(target)) {
                    reached.set(target);
                    open.add(target);
                }
            }
        });
        open.clear();
        return reached;
    }

    /** Hands over each largest set of vertices that all reach each other, after the sets that it reaches. */
    public void forEachComponent(Consumer<int[]> action) {
        ComponentSearch search = new ComponentSearch(action);
        for (int vertex = 0; vertex < size; vertex++) {
            search.from(vertex);
        }
        List.of(search.edgesDone, search.lowest, search.path, search.stack).forEach(IntColumn::clear);
    }

    /**
     * The wanted vertices in lists, each of which leads only to itself and to earlier ones. A list is longer than asked
     * for only if its vertices all reach each other.
     */
    public Iterator<int[]> inOrder(IntPredicate wanted, int length) {
        IntColumn order = new IntColumn(scratch);
        IntColumn ends = new IntColumn(scratch);
        ends.add(0);
        forEachComponent(component -> {
            if (wanted.test(component[0])) {
                int open = order.size() - ends.get(ends.size() - 1);
                if (open > 0 && open + component.length > length) {
                    ends.add(order.size());
                }
                Arrays.sort(component);
                for (int vertex : component) {
                    order.add(vertex);
                }
            }
        });
        ends.add(order.size());
        return IntStream.range(1, order.size() == 0 ? 1 : ends.size())
                .mapToObj(list -> IntStream.range(ends.get(list - 1), ends.get(list))
                        .map(order::get)
                        .toArray())
                .iterator();
    }

    /** Tarjan's algorithm. A vertex is numbered by its place on the stack of vertices without a component. */
    private final class ComponentSearch {
        private static final int UNSEEN = 0;
        private static final int DONE = Integer.MAX_VALUE;

        private final Consumer<int[]> action;
        private final IntColumn lowest = new IntColumn(scratch);
        private final IntColumn path = new IntColumn(scratch);

        /** For each vertex of the path. */
        private final IntColumn edgesDone = new IntColumn(scratch);

        private final IntColumn stack = new IntColumn(scratch);
        private int depth;
        private int top;

        ComponentSearch(Consumer<int[]> action) {
            this.action = action;
        }

        void from(int root) {
            if (lowest.get(root) == UNSEEN) {
                enter(root);
            }
            while (depth > 0) {
                int vertex = path.get(depth - 1);
                int edge = starts.get(vertex) + edgesDone.get(depth - 1);
                if (edge == starts.get(vertex + 1)) {
                    leave(vertex);
                } else if (lowest.get(targets.get(edge)) == UNSEEN) {
                    enter(targets.get(edge));
                } else {
                    lowest.set(vertex, Math.min(lowest.get(vertex), lowest.get(targets.get(edge))));
                    edgesDone.change(depth - 1, 1);
                }
            }
        }

        private void enter(int vertex) {
            edgesDone.set(depth, 0);
            path.set(depth++, vertex);
            stack.set(++top, vertex);
            lowest.set(vertex, top);
        }

        private void leave(int vertex) {
            depth--;
            int place = lowest.get(vertex);
            if (stack.get(place) == vertex) {
                int[] component = new int[top + 1 - place];
                for (int i = 0; i < component.length; i++) {
                    component[i] = stack.get(place + i);
                    lowest.set(component[i], DONE);
                }
                top = place - 1;
                action.accept(component);
            }
        }
    }
}
