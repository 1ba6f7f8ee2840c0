package dev.grazer.web.page;

import dev.grazer.entity.Entity;
import dev.grazer.web.page.GraphLayout.Arrow;
import dev.grazer.web.page.GraphLayout.Spot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shapes of the data model's SVG: a box for each type, and a line for each parent and reference. */
record Diagram(int width, int height, List<Box> boxes, List<Connector> connectors) {
    // The template draws a box with these measures too.
    private static final int BOX_WIDTH = 208;
    private static final int HEAD_HEIGHT = 30;
    private static final int ROW_HEIGHT = 20;
    private static final int GAP = 72;
    private static final int MARGIN = 28;
    private static final int MOST_ROWS = 12;
    // The texts have a font of fixed width, so that their lengths are known here.
    private static final int LETTERS_IN_A_ROW = 28;
    private static final int LETTERS_IN_A_HEAD = 24;

    record Box(int x, int y, int height, String label, PageLink link, List<Row> rows) {}

    /** A line of text in a box, at a height within it. */
    record Row(int y, String name, String datatype, boolean isObligatory, boolean isReference) {}

    record Connector(String path, boolean isInheritance, String meaning) {}

    private record Relation(Arrow arrow, boolean isInheritance, String meaning) {}

    static Diagram of(List<ModelType> types) {
        List<Entity> entities = types.stream().map(ModelType::entity).toList();
        List<Relation> relations =
                types.stream().flatMap(type -> relations(type, entities)).toList();
        GraphLayout columns = new GraphLayout(
                types.stream().map(Diagram::heightOf).toList(),
                relations.stream().map(Relation::arrow).toList());
        return new Diagram(
                2 * MARGIN + columns.count() * (BOX_WIDTH + GAP) - GAP,
                2 * MARGIN + columns.height(),
                IntStream.range(0, types.size())
                        .mapToObj(i -> box(types.get(i), columns.node(i)))
                        .toList(),
                relations.stream()
                        .map(relation ->
                                new Connector(path(relation, columns), relation.isInheritance(), relation.meaning()))
                        .toList());
    }

    private static Stream<Relation> relations(ModelType type, List<Entity> entities) {
        int from = entities.indexOf(type.entity());
        String name = type.entity().text();
        List<Relation> relations = new ArrayList<>();
        for (Entity parent : type.parents()) {
            relations.add(new Relation(
                    new Arrow(from, entities.indexOf(parent), HEAD_HEIGHT / 2),
                    true,
                    name + " is a kind of " + parent.text()));
        }
        for (int row = 0; row < type.fields().size(); row++) {
            Entity target = type.fields().get(row).target();
            if (target != null) {
                relations.add(new Relation(
                        new Arrow(from, entities.indexOf(target), middleOf(Math.min(row, MOST_ROWS - 1))),
                        false,
                        name + " refers to " + target.text()));
            }
        }
        return relations.stream();
    }

    private static int heightOf(ModelType type) {
        return type.fields().isEmpty()
                ? HEAD_HEIGHT
                : middleOf(Math.min(type.fields().size(), MOST_ROWS)) - 4;
    }

    private static int middleOf(int row) {
        return HEAD_HEIGHT + 5 + row * ROW_HEIGHT + ROW_HEIGHT / 2;
    }

    private static Box box(ModelType type, Spot spot) {
        int count = type.fields().size();
        int shown = count > MOST_ROWS ? MOST_ROWS - 1 : count;
        List<Row> rows = new ArrayList<>();
        for (ModelType.Field field : type.fields().subList(0, shown)) {
            rows.add(row(middleOf(rows.size()), field));
        }
        if (shown < count) {
            rows.add(new Row(middleOf(shown), "", "and " + (count - shown) + " more", false, false));
        }
        String label = fitted(type.link().text(), LETTERS_IN_A_HEAD);
        return new Box(leftOf(spot), MARGIN + spot.top(), heightOf(type), label, type.link(), rows);
    }

    private static Row row(int y, ModelType.Field field) {
        String datatype =
                fitted(field.datatype(), Math.max(LETTERS_IN_A_ROW / 3, LETTERS_IN_A_ROW - 1 - width(field.name())));
        String name = fitted(field.name(), LETTERS_IN_A_ROW - 1 - width(datatype));
        return new Row(y, name, datatype, field.isObligatory(), field.target() != null);
    }

    /** Long names often differ only in their ends, so the middle is left out. */
    private static String fitted(String text, int letters) {
        String fitted = text;
        for (int kept = Math.min(letters, text.codePointCount(0, text.length())) - 1; width(fitted) > letters; kept--) {
            fitted = text.substring(0, text.offsetByCodePoints(0, kept - kept / 3)) + "…"
                    + text.substring(text.offsetByCodePoints(text.length(), -(kept / 3)));
        }
        return fitted;
    }

    /** East Asian characters and emoji are as wide as two letters. */
    private static int width(String text) {
        return text.codePoints().map(c -> c >= 0x2E80 ? 2 : 1).sum();
    }

    private static String path(Relation relation, GraphLayout columns) {
        Spot from = columns.node(relation.arrow().from());
        Spot to = columns.node(relation.arrow().to());
        int y = MARGIN + from.top() + relation.arrow().start();
        // Parents and references end apart, so that their arrowheads do not cover each other.
        int endY = MARGIN + to.top() + (relation.isInheritance() ? 9 : 21);
        if (from.equals(to)) {
            return "M" + (leftOf(from) + BOX_WIDTH) + " " + y + "c26 0 26 " + (endY - y) + " 0 " + (endY - y);
        }
        int direction = from.column() < to.column() ? 1 : -1;
        List<Spot> lanes = new ArrayList<>(columns.lanes(relation.arrow()));
        lanes.sort(Comparator.comparingInt(lane -> direction * lane.column()));
        StringBuilder path = new StringBuilder("M" + (leftOf(from) + (direction > 0 ? BOX_WIDTH : 0)) + " " + y);
        for (Spot lane : lanes) {
            path.append(bend(direction, MARGIN + lane.top() - y)).append("h").append(direction * BOX_WIDTH);
            y = MARGIN + lane.top();
        }
        return path.append(bend(direction, endY - y)).toString();
    }

    /** Crosses the gap between two columns, and ends straight so that an arrowhead sits well. */
    private static String bend(int direction, int drop) {
        int straight = 12 * direction;
        int across = GAP * direction - straight;
        return "c" + across / 2 + " 0 " + across / 2 + " " + drop + " " + across + " " + drop + "h" + straight;
    }

    private static int leftOf(Spot spot) {
        return MARGIN + spot.column() * (BOX_WIDTH + GAP);
    }
}
