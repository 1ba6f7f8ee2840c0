package dev.grazer.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.grazer.web.page.GraphLayout.Arrow;
import dev.grazer.web.page.GraphLayout.Spot;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ColumnsTest {
    @Test
    void nothingOverlapsInAnyGraph() {
        Random random = new Random(3);
        for (int round = 0; round < 60; round++) {
            int size = 1 + random.nextInt(30);
            List<Arrow> arrows = Stream.generate(() -> new Arrow(random.nextInt(size), random.nextInt(size), 15))
                    .limit(random.nextInt(2 * size))
                    .toList();
            GraphLayout columns =
                    new GraphLayout(random.ints(size, 30, 200).boxed().toList(), arrows);

            Set<Spot> spots = new HashSet<>(
                    IntStream.range(0, size).mapToObj(columns::node).toList());
            for (Arrow arrow : arrows) {
                int distance = Math.abs(columns.node(arrow.from()).column()
                        - columns.node(arrow.to()).column());
                assertThat(columns.lanes(arrow)).hasSize(arrow.from() == arrow.to() ? 0 : distance - 1);
                spots.addAll(columns.lanes(arrow));
            }
            for (Spot spot : spots) {
                assertThat(List.of(spot.top(), spot.bottom())).allMatch(y -> y >= 0 && y <= columns.height());
                assertThat(spots.stream().filter(other -> overlap(spot, other))).containsExactly(spot);
            }
        }
    }

    @Test
    void arrowsPointRightAndDoNotCrossWithoutNeed() {
        GraphLayout columns =
                new GraphLayout(List.of(30, 30, 30, 30), List.of(new Arrow(0, 3, 15), new Arrow(1, 2, 15)));

        assertThat(IntStream.range(0, 4).map(node -> columns.node(node).column()))
                .containsExactly(0, 0, 1, 1);
        assertThat(columns.node(3).top()).isEqualTo(columns.node(0).top());
        assertThat(columns.node(2).top()).isEqualTo(columns.node(1).top());
    }

    @Test
    void thirtyKindsOfOneTypeAreNoTallColumn() {
        GraphLayout columns = new GraphLayout(
                Collections.nCopies(30, 80),
                IntStream.range(1, 30).mapToObj(kind -> new Arrow(kind, 0, 15)).toList());

        assertThat(columns.height()).isLessThan(1000);
        assertThat(columns.count()).isLessThan(6);
    }

    private static boolean overlap(Spot one, Spot other) {
        return one.column() == other.column() && one.top() <= other.bottom() && other.top() <= one.bottom();
    }
}
