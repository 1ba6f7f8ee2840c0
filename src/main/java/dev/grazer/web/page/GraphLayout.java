package dev.grazer.web.page;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays out a directed graph in columns, so that its arrows point to the right where no circle forbids it. An arrow
 * that passes a column gets a lane there, which the arrows to one node share, so that none crosses a node.
 */
final class GraphLayout {
    private static final int NODE_GAP = 26;
    private static final int LANE_GAP = 12;
    private static final int SWEEPS = 6;

    /** A column up to this height fits a screen. */
    private static final int EASY_HEIGHT = 720;

    /** With the width of a column, a large graph is made about as high as its nodes would fill a square. */
    private static final int COLUMN_WIDTH = 280;

    private final List<Spot> nodes;
    private final List<List<Spot>> columns = new ArrayList<>();
    private final Map<Lane, Spot> lanes = new HashMap<>();
    private final Set<Arrow> forward = new LinkedHashSet<>();

    /** Between nodes, which are known by their index. It starts this far below the top of its node. */
    record Arrow(int from, int to, int start) {
        Arrow reversed() {
            return new Arrow(to, from, 0);
        }
    }

    private record Lane(int column, int target) {}

    /** Draws the top of a spot to this far below that of another. */
    private record Tie(Spot other, int drop) {}

    /** The place of a node, or of a lane, which has no height. */
    static final class Spot {
        private final int height;
        private final List<Tie> left = new ArrayList<>();
        private final List<Tie> right = new ArrayList<>();
        private int column;
        private int top;
        private int wantedTop;

        private Spot(int height) {
            this.height = height;
        }

        int column() {
            return column;
        }

        int top() {
            return top;
        }

        int bottom() {
            return top + height;
        }

        private int room() {
            return height + (height == 0 ? LANE_GAP : NODE_GAP);
        }
    }

    /** Takes the height of each node. */
    GraphLayout(List<Integer> heights, List<Arrow> arrows) {
        nodes = heights.stream().map(Spot::new).toList();
        List<Integer> order = order(arrows);
        for (Arrow arrow : arrows) {
            if (arrow.from() != arrow.to()) {
                forward.add(order.indexOf(arrow.from()) < order.indexOf(arrow.to()) ? arrow : arrow.reversed());
            }
        }
        chooseColumns(order);
        splitTallColumns();
        nodes.stream().filter(node -> !isLoose(node)).forEach(this::add);
        forward.forEach(this::connect);
        arrange();
    }

    Spot node(int index) {
        return nodes.get(index);
    }

    /** The lanes between the two ends of an arrow, from left to right. */
    List<Spot> lanes(Arrow arrow) {
        Arrow rightwards = node(arrow.from()).column < node(arrow.to()).column ? arrow : arrow.reversed();
        return IntStream.range(node(rightwards.from()).column + 1, node(rightwards.to()).column)
                .mapToObj(column -> lanes.computeIfAbsent(new Lane(column, rightwards.to()), this::newLane))
                .toList();
    }

    int count() {
        return columns.size();
    }

    int height() {
        return columns.stream()
                .flatMap(List::stream)
                .mapToInt(Spot::bottom)
                .max()
                .orElse(0);
    }

    /** The nodes in an order that only arrows in a circle go against. */
    private List<Integer> order(List<Arrow> arrows) {
        Map<Integer, List<Arrow>> leaving = arrows.stream().collect(groupingBy(Arrow::from));
        Deque<Integer> order = new ArrayDeque<>();
        Set<Integer> seen = new HashSet<>();
        IntStream.range(0, nodes.size()).forEach(node -> visit(node, leaving, seen, order));
        return List.copyOf(order);
    }

    private static void visit(int node, Map<Integer, List<Arrow>> leaving, Set<Integer> seen, Deque<Integer> order) {
        if (seen.add(node)) {
            leaving.getOrDefault(node, List.of()).forEach(arrow -> visit(arrow.to(), leaving, seen, order));
            order.push(node);
        }
    }

    /** As far left as the arrows allow; then a node that mostly points moves up to its targets. */
    private void chooseColumns(List<Integer> order) {
        for (int index : order) {
            node(index).column =
                    sources(index).mapToInt(source -> source.column + 1).max().orElse(0);
        }
        for (int place = order.size() - 1; place >= 0; place--) {
            int index = order.get(place);
            if (targets(index).count() > sources(index).count()) {
                node(index).column = targets(index)
                        .mapToInt(target -> target.column - 1)
                        .min()
                        .orElseThrow();
            }
        }
    }

    /** No arrow joins two nodes of a column, so it can be split at will. Nodes move towards the side of their arrows. */
    private void splitTallColumns() {
        Map<Integer, List<Integer>> unsplit = IntStream.range(0, nodes.size())
                .boxed()
                .filter(index -> !isLoose(node(index)))
                .sorted(Comparator.comparingLong(
                        index -> targets(index).count() - sources(index).count()))
                .collect(groupingBy(index -> node(index).column, TreeMap::new, Collectors.toList()));
        double highest = Math.max(
                EASY_HEIGHT,
                Math.sqrt(COLUMN_WIDTH
                        * (double) nodes.stream().mapToInt(Spot::room).sum()));
        int first = 0;
        for (List<Integer> column : unsplit.values()) {
            int height = column.stream().mapToInt(index -> node(index).room()).sum();
            int parts = Math.min(column.size(), (int) Math.ceil(height / highest));
            int above = 0;
            int part = -1;
            for (int index : column) {
                part = Math.min(part + 1, above * parts / height);
                node(index).column = first + part;
                above += node(index).room();
            }
            first += part + 1;
        }
    }

    private Stream<Spot> sources(int index) {
        return forward.stream().filter(arrow -> arrow.to() == index).map(arrow -> node(arrow.from()));
    }

    private Stream<Spot> targets(int index) {
        return forward.stream().filter(arrow -> arrow.from() == index).map(arrow -> node(arrow.to()));
    }

    private boolean isLoose(Spot node) {
        int index = nodes.indexOf(node);
        return Stream.concat(sources(index), targets(index)).findAny().isEmpty();
    }

    private Spot newLane(Lane lane) {
        Spot spot = new Spot(0);
        spot.column = lane.column();
        add(spot);
        return spot;
    }

    private void add(Spot spot) {
        while (columns.size() <= spot.column) {
            columns.add(new ArrayList<>());
        }
        columns.get(spot.column).add(spot);
    }

    private void connect(Arrow arrow) {
        Spot previous = node(arrow.from());
        int start = arrow.start();
        for (Spot next : Stream.concat(lanes(arrow).stream(), Stream.of(node(arrow.to())))
                .toList()) {
            previous.right.add(new Tie(next, next.height / 2 - start));
            next.left.add(new Tie(previous, start - next.height / 2));
            previous = next;
            start = 0;
        }
    }

    private void arrange() {
        int tallest = columns.stream()
                .mapToInt(column -> column.stream().mapToInt(Spot::room).sum())
                .max()
                .orElse(0);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = columns.size() - 1; i >= 0; i--) {
                align(columns.get(i), spot -> spot.right, tallest);
            }
            columns.forEach(column -> align(column, spot -> spot.left, tallest));
        }
        int highest =
                columns.stream().flatMap(List::stream).mapToInt(Spot::top).min().orElse(0);
        columns.forEach(column -> column.forEach(spot -> spot.top -= highest));
        addLooseNodes();
    }

    /** Stacks a column without gaps, in the order and around the height of its neighbours on one side, as far as the room allows. */
    private static void align(List<Spot> column, Function<Spot, List<Tie>> neighbours, int room) {
        for (Spot spot : column) {
            spot.wantedTop = (int) neighbours.apply(spot).stream()
                    .mapToInt(tie -> tie.other().top + tie.drop())
                    .average()
                    .orElse(spot.top);
        }
        column.sort(Comparator.comparingInt(spot -> 2 * spot.wantedTop + spot.height));
        int free = 0;
        for (Spot spot : column) {
            spot.top = free;
            free += spot.room();
        }
        int wanted = (int) column.stream()
                .mapToInt(spot -> spot.wantedTop - spot.top)
                .average()
                .orElse(0);
        int shift = Math.max(0, Math.min(wanted, room - free));
        column.forEach(spot -> spot.top += shift);
    }

    /** Nodes without arrows fill the columns from below the rest. */
    private void addLooseNodes() {
        int[] free = new int[Math.max(columns.size(), 4)];
        Arrays.fill(free, columns.isEmpty() ? 0 : height() + 2 * NODE_GAP);
        for (Spot node : nodes.stream().filter(this::isLoose).toList()) {
            node.column = IntStream.range(0, free.length)
                    .boxed()
                    .min(Comparator.comparingInt(i -> free[i]))
                    .orElseThrow();
            node.top = free[node.column];
            free[node.column] += node.room();
            add(node);
        }
    }
}
