package dev.grazer.web.page;

import dev.grazer.cql.NamePattern;
import dev.grazer.cql.Query;
import dev.grazer.cql.Subtypes;
import dev.grazer.cql.TextPattern;
import dev.grazer.store.Store;
import dev.grazer.store.browse.EntityLabels;
import dev.grazer.store.browse.Facets;
import dev.grazer.store.browse.Facets.Tally;
import dev.grazer.store.browse.Histogram;
import dev.grazer.web.page.SearchState.Narrowing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The filters beside a result.
 *
 * @param later where to get them, if they take too long to come with the result; else empty
 */
record FacetPanel(String later, List<Choices> lists, List<Range> ranges) {
    static final String PARAMETER = "facets";

    private static final int SHOWN_AT_ONCE = 6;
    private static final int LONGEST_CHOICE = 60;
    private static final int CHART_WIDTH = 240;
    private static final int CHART_HEIGHT = 48;

    /** The address of a choice is empty if it would narrow nothing, or no query can say it. */
    record Choice(PageLink link, String count) {}

    record Choices(String title, List<Choice> first, List<Choice> rest, String unlisted) {
        static Choices of(String title, List<Choice> all, int distinct) {
            int cut = all.size() <= SHOWN_AT_ONCE + 1 ? all.size() : SHOWN_AT_ONCE;
            return new Choices(
                    title,
                    all.subList(0, cut),
                    all.subList(cut, all.size()),
                    distinct > all.size() ? Formats.count(distinct - all.size(), "rarer value") : "");
        }

        String more() {
            return rest.isEmpty() ? "" : rest.size() + " more";
        }
    }

    /** A histogram, and a form that keeps the other fields of the address. */
    record Range(
            String title,
            String unit,
            boolean isNumeric,
            List<Bar> bars,
            List<SearchState.Field> kept,
            List<Bound> bounds) {}

    record Bound(String label, String name, String value, String edge) {}

    record Bar(int x, int width, int top, int height, String meaning, String address) {}

    static FacetPanel later(SearchState state) {
        return new FacetPanel(state.plus(PARAMETER, "on").address(), List.of(), List.of());
    }

    static FacetPanel of(Facets facets, long total, SearchState state, Store store) {
        List<Choices> lists = new ArrayList<>(List.of(types(facets, total, state, store)));
        List<Range> ranges = new ArrayList<>();
        for (Facets.Facet facet : facets.properties()) {
            if (facet instanceof Facets.Frequent frequent) {
                lists.add(values(frequent, total, state, store));
            } else if (facet instanceof Facets.Spread spread) {
                ranges.add(range(spread, state));
            }
        }
        lists.removeIf(list -> list.first().isEmpty());
        return new FacetPanel("", lists, ranges);
    }

    private static Choices types(Facets facets, long total, SearchState state, Store store) {
        // A query has one name, so a type can take its place only if it is a subtype.
        NamePattern name = Query.parse(state.cql()).subject().name();
        Subtypes subtypes = new Subtypes(store.definitions());
        List<Choice> choices = new ArrayList<>();
        for (Tally type : facets.types()) {
            boolean narrows = type.count() < total
                    && (name == null
                            || (name instanceof TextPattern text
                                    && subtypes.of(text.text()).containsAll(subtypes.of(type.value()))));
            choices.add(choice(type.value(), type.count(), narrows ? state.set(SearchState.TYPE, type.value()) : null));
        }
        if (facets.files() > 0) {
            choices.add(choice(
                    "Files", facets.files(), facets.files() < total ? state.set(SearchState.FILES, "only") : null));
        }
        return Choices.of("Type", choices, choices.size());
    }

    private static Choices values(Facets.Frequent facet, long total, SearchState state, Store store) {
        Map<Long, String> labels = facet.areReferences()
                ? new EntityLabels(store)
                        .ofIds(facet.tallies().stream()
                                .map(tally -> Long.valueOf(tally.value()))
                                .toList())
                : Map.of();
        String parameter = (facet.areReferences() ? Narrowing.REFERS_TO : Narrowing.IS)
                .of(facet.heading().key());
        List<Choice> choices = facet.tallies().stream()
                .map(tally -> choice(
                        facet.areReferences()
                                ? labels.getOrDefault(Long.valueOf(tally.value()), "#" + tally.value())
                                : tally.value(),
                        tally.count(),
                        tally.count() < total ? state.plus(parameter, tally.value()) : null))
                .toList();
        return Choices.of(facet.heading().name(), choices, facet.distinct());
    }

    private static Choice choice(String text, long count, @Nullable SearchState narrowed) {
        return new Choice(
                new PageLink(Formats.shortenLabel(text, LONGEST_CHOICE), narrowed == null ? "" : narrowed.address()),
                Formats.number(count));
    }

    private static Range range(Facets.Spread facet, SearchState state) {
        String key = facet.heading().key();
        List<Histogram.Bin> bins = facet.histogram().bins();
        SearchState others = state.withoutRange(key).plus(SearchState.UNIT + key, facet.unit());
        long highest = bins.stream().mapToLong(Histogram.Bin::count).max().orElseThrow();
        int width = CHART_WIDTH / bins.size();
        List<Bar> bars = new ArrayList<>();
        for (int i = 0; i < bins.size(); i++) {
            Histogram.Bin bin = bins.get(i);
            if (bin.count() > 0) {
                int height = (int) Math.max(2, bin.count() * CHART_HEIGHT / highest);
                bars.add(new Bar(
                        i * CHART_WIDTH / bins.size(),
                        width - 1,
                        CHART_HEIGHT - height,
                        height,
                        (bin.from() + " to below " + bin.below() + " " + facet.unit()).strip() + ": "
                                + Formats.number(bin.count()),
                        others.plus(Narrowing.FROM.of(key), bin.from())
                                .plus(Narrowing.BELOW.of(key), bin.below())
                                .address()));
            }
        }
        // The bounds of the address may be in another unit than the one that is now the most frequent.
        SearchState filled = state.get(SearchState.UNIT + key).equals(facet.unit()) ? state : others;
        String least = bins.get(0).from();
        return new Range(
                facet.heading().name(),
                facet.unit(),
                !facet.areTimes(),
                bars,
                others.fields(),
                List.of(
                        bound("from", Narrowing.FROM.of(key), filled, least),
                        bound(
                                "to",
                                Narrowing.TO.of(key),
                                filled,
                                bins.get(bins.size() - 1).below())));
    }

    private static Bound bound(String label, String name, SearchState state, String edge) {
        return new Bound(label, name, state.get(name), edge);
    }
}
