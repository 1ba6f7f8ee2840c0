package dev.grazer.web.page;

import dev.grazer.cql.QuerySyntaxException;
import dev.grazer.store.LoginException;
import dev.grazer.text.GrazerException;
import dev.grazer.text.Warnings;
import dev.grazer.web.shortcuts.GlobalShortcuts;
import dev.grazer.web.shortcuts.OwnShortcuts;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The query field, the shortcuts and the results. Without a login it shows the first two. */
record SearchPage(GlobalShortcuts globals, Warnings warnings) {
    private record Search(
            String query,
            @Nullable Mistake mistake,
            ShortcutPanel shortcuts,
            @Nullable Results results) implements View {
        @Override
        public String template() {
            return "search";
        }

        @Override
        public String title() {
            return query.isBlank() ? "Query" : Formats.shorten(query, 60);
        }
    }

    /**
     * Why a query has no answer.
     *
     * @param before its text up to the mistake; this and the rest are empty if the place is not known
     */
    private record Mistake(String problem, String before, String rest) {
        static Mistake of(GrazerException fault) {
            if (!(fault instanceof QuerySyntaxException syntax)) {
                return new Mistake(Formats.sentence(fault), "", "");
            }
            String line = syntax.excerpt();
            int place = line.offsetByCodePoints(0, syntax.caret().length() - 1);
            String where = syntax.line() == 1 ? "Column " : "Line " + syntax.line() + ", column ";
            return new Mistake(
                    Formats.sentence(where + syntax.column() + ": " + syntax.problem()),
                    line.substring(0, place),
                    place < line.length() ? line.substring(place) : " ");
        }
    }

    void show(PageRequest visit) {
        FormFields parameters = visit.parameters();
        String query = parameters.text("query");
        ShortcutList shortcuts = shortcuts(visit);
        ShortcutPanel panel = ShortcutForms.panelFor(parameters, shortcuts);
        if (query.isBlank()) {
            show(visit, 200, panel);
            return;
        }
        try {
            Results results = visit.store().read(store -> Results.of(store, query, parameters.number("page")));
            visit.show(new Search(query, null, panel, results));
        } catch (LoginException toTheForm) {
            throw toTheForm;
        } catch (GrazerException fault) {
            visit.show(400, new Search(query, Mistake.of(fault), panel, null));
        }
    }

    /** The page with no query. */
    void show(PageRequest visit, int status, ShortcutPanel panel) {
        visit.show(status, new Search("", null, panel, null));
    }

    ShortcutList shortcuts(PageRequest visit) {
        return new ShortcutList(
                globals.load(warnings).orElse(null),
                visit.isLoggedIn() ? new OwnShortcuts(visit.store()).list() : new TreeMap<>());
    }
}
