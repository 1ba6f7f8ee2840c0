package dev.grazer.web.page;

import dev.grazer.cql.QuerySyntaxException;
import dev.grazer.store.LoginException;
import dev.grazer.store.StopSignal;
import dev.grazer.text.GrazerException;
import dev.grazer.text.Warnings;
import dev.grazer.web.shortcuts.GlobalShortcuts;
import dev.grazer.web.shortcuts.OwnShortcuts;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The search box, the shortcuts and the results. Without a login it shows the first two. */
record SearchPage(GlobalShortcuts globals, Warnings warnings) {
    private record Search(
            String query,
            @Nullable Mistake mistake,
            ShortcutPanel shortcuts,
            @Nullable Results results,
            @Nullable StoreOverview overview)
            implements View {
        @Override
        public String template() {
            return "search";
        }

        @Override
        public String title() {
            return query.isBlank() ? "Search" : Formats.shorten(query, 60);
        }
    }

    /**
     * Why a query has no answer.
     *
     * @param before its text up to the mistake; this and the rest are empty if the place is not known
     */
    private record Mistake(
            String problem,
            String before,
            String rest,
            @Nullable PageLink remedy) {
        static Mistake of(GrazerException fault, SearchState state) {
            if (!(fault instanceof QuerySyntaxException syntax)) {
                return new Mistake(Formats.sentence(fault), "", "", null);
            }
            String line = syntax.excerpt();
            int place = line.offsetByCodePoints(0, syntax.caret().length() - 1);
            String where = syntax.line() == 1 ? "Column " : "Line " + syntax.line() + ", column ";
            return new Mistake(
                    Formats.sentence(where + syntax.column() + ": " + syntax.problem()),
                    line.substring(0, place),
                    place < line.length() ? line.substring(place) : " ",
                    SearchHints.asWords(state).orElse(null));
        }
    }

    void show(PageRequest visit) {
        FormFields parameters = visit.parameters();
        SearchState state = SearchState.of(parameters);
        String query = state.get(SearchState.TYPED);
        ShortcutList shortcuts = shortcuts(visit);
        ShortcutPanel panel = ShortcutForms.panelFor(parameters, shortcuts);
        if (query.isBlank()) {
            show(visit, 200, panel);
            return;
        }
        try {
            boolean wantsFacets = !parameters.text(FacetPanel.PARAMETER).isEmpty();
            Results results = visit.store()
                    .read(store -> Results.of(store, visit.folder(), state, parameters.number("page"), wantsFacets));
            visit.show(new Search(query, null, panel, results, null));
        } catch (LoginException | StopSignal.Stopped noMistake) {
            throw noMistake;
        } catch (GrazerException fault) {
            visit.show(400, new Search(query, Mistake.of(fault, state), panel, null, null));
        }
    }

    /** The page with no query. */
    void show(PageRequest visit, int status, ShortcutPanel panel) {
        visit.show(
                status,
                new Search(
                        "",
                        null,
                        panel,
                        null,
                        visit.isLoggedIn() ? visit.store().read(StoreOverview::of) : null));
    }

    ShortcutList shortcuts(PageRequest visit) {
        return new ShortcutList(
                globals.load(warnings).orElse(null),
                visit.isLoggedIn() ? new OwnShortcuts(visit.store()).list() : new TreeMap<>());
    }
}
