package dev.grazer.sync.typed;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A directed graph on the numbers from 0, in flat arrays. Nothing here recurses, so paths may have any length. */
public final class Graph {
    /** The edges of vertex v lead to {@code targets[starts[v]]} up to {@code targets[starts[v + 1] - 1]}. */
    private final int[] starts;

    private final int[] targets;

    public static final class Builder {
        private final IntStream.Builder sources = IntStream.builder();
        private final IntStream.Builder targets = IntStream.builder();

        public void add(int source, int target) {
            sources.add(source);
            targets.add(target);
        }

        public Graph build(int size) {
            return new Graph(size, sources.build().toArray(), targets.build().toArray());
        }
    }

    private Graph(int size, int[] from, int[] to) {
        starts = new int[size + 1];
        targets = new int[to.length];
        for (int source : from) {
            starts[source]++;
        }
        for (int vertex = 1; vertex <= size; vertex++) {
            starts[vertex] += starts[vertex - 1];
        }
        for (int edge = from.length - 1; edge >= 0; edge--) {
            targets[--starts[from[edge]]] = to[edge];
        }
    }

    int size() {
        return starts.length - 1;
    }

    /** Where the edges of a vertex lead, in the order in which they were added. */
    public int[] targets(int vertex) {
        return Arrays.copyOfRange(targets, starts[vertex], starts[vertex + 1]);
    }

    /** For each vertex, the number of edges that lead to it. */
    public int[] incoming() {
        int[] counts = new int[size()];
        for (int target : targets) {
            counts[target]++;
        }
        return counts;
    }

    /** The given vertices, and all that a path leads to from one of them. */
    public BitSet reachableFrom(BitSet vertices) {
        BitSet reached = (BitSet) vertices.clone();
        Deque<Integer> open = vertices.stream().boxed().collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            for (int target : targets(open.remove())) {
                if (!reached.get(target)) {
                    reached.set(target);
                    open.add(target);
                }
            }
        }
        return reached;
    }

    /** Hands over each largest set of vertices that all reach each other, after the sets that it reaches. */
    public void forEachComponent(Consumer<int[]> action) {
        ComponentSearch search = new ComponentSearch(action);
        for (int vertex = 0; vertex < size(); vertex++) {
            search.from(vertex);
        }
    }

    /** Tarjan's algorithm. A vertex is numbered by its place on the stack of vertices without a component. */
    private final class ComponentSearch {
        private static final int UNSEEN = 0;
        private static final int DONE = Integer.MAX_VALUE;

        private final Consumer<int[]> action;
        private final int[] nextEdge = starts.clone();
        private final int[] lowest = new int[size()];
        private final int[] path = new int[size()];
        private final int[] stack = new int[size() + 1];
        private int depth;
        private int top;

        ComponentSearch(Consumer<int[]> action) {
            this.action = action;
        }

        void from(int root) {
            if (lowest[root] == UNSEEN) {
                enter(root);
            }
            while (depth > 0) {
                int vertex = path[depth - 1];
                if (nextEdge[vertex] == starts[vertex + 1]) {
                    leave(vertex);
                } else if (lowest[targets[nextEdge[vertex]]] == UNSEEN) {
                    enter(targets[nextEdge[vertex]]);
                } else {
                    lowest[vertex] = Math.min(lowest[vertex], lowest[targets[nextEdge[vertex]++]]);
                }
            }
        }

        private void enter(int vertex) {
            path[depth++] = vertex;
            stack[++top] = vertex;
            lowest[vertex] = top;
        }

        private void leave(int vertex) {
            depth--;
            int place = lowest[vertex];
            if (stack[place] == vertex) {
                int[] component = Arrays.copyOfRange(stack, place, top + 1);
                top = place - 1;
                for (int member : component) {
                    lowest[member] = DONE;
                }
                action.accept(component);
            }
        }
    }
}
