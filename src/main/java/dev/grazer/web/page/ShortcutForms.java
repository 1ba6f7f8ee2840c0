package dev.grazer.web.page;

import dev.grazer.store.LoginException;
import dev.grazer.text.GrazerException;
import dev.grazer.text.value.Whitespace;
import dev.grazer.web.page.ShortcutPanel.Attempt;
import dev.grazer.web.page.ShortcutPanel.Editor;
import dev.grazer.web.page.ShortcutPanel.Mode;
import dev.grazer.web.shortcuts.OwnShortcuts;
import dev.grazer.web.shortcuts.Shortcut;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Runs, creates, edits and deletes shortcuts. A refusal shows the form again, with its input and the reason. */
record ShortcutForms(SearchPage search) {
    private static final int REFUSED = 400;
    private static final String FIELD = "field.";

    /** The section in the state that the address asks for. */
    static ShortcutPanel panelFor(FormFields parameters, ShortcutList list) {
        ShortcutPanel panel = new ShortcutPanel(list);
        return switch (parameters.text("shortcuts")) {
            case "create" -> panel.setEditor(new Editor("", "", ""));
            case "edit" ->
                parameters.text("id").isEmpty() ? panel.setMode(Mode.EDIT) : editing(parameters.number("id"), list);
            case "delete" -> panel.setMode(Mode.DELETE);
            case "created" -> panel.setSuccess("The shortcut has been created.");
            case "updated" -> panel.setSuccess("The shortcut has been updated.");
            default -> panel.setAttempt(new Attempt(parameters.text("shortcut"), parameters.below(FIELD), Set.of()));
        };
    }

    void run(PageRequest visit) {
        visit.requireLogin();
        FormFields parameters = visit.parameters();
        String key = parameters.text("shortcut");
        ShortcutList list = search.shortcuts(visit);
        Shortcut shortcut =
                list.find(key).filter(found -> found.fault().isEmpty()).orElse(null);
        if (shortcut == null) {
            search.show(
                    visit,
                    REFUSED,
                    new ShortcutPanel(list).setProblem("There is no such shortcut to run. It may have been changed."));
            return;
        }
        Map<String, String> typed = parameters.below(FIELD);
        Set<String> unfilled = shortcut.unfilled(typed);
        if (unfilled.isEmpty()) {
            // The address keeps what was typed, so that the fields are still filled for the next run.
            SearchState state = SearchState.typing(shortcut.fill(typed)).plus("shortcut", typed.isEmpty() ? "" : key);
            for (Map.Entry<String, String> field : new TreeMap<>(typed).entrySet()) {
                state = state.plus(FIELD + field.getKey(), field.getValue());
            }
            visit.redirect(state.address());
        } else {
            search.show(
                    visit,
                    REFUSED,
                    new ShortcutPanel(list)
                            .setAttempt(new Attempt(key, typed, unfilled))
                            .setProblem("Each marked field needs a value, without control characters."));
        }
    }

    void save(PageRequest visit) {
        FormFields form = visit.form();
        OwnShortcuts own = new OwnShortcuts(visit.store());
        Editor editor = new Editor(form.text("id"), form.text("description"), form.text("query"));
        Shortcut shortcut = new Shortcut(Whitespace.strip(editor.description()), Whitespace.strip(editor.query()));
        try {
            if (editor.id().isEmpty()) {
                own.create(shortcut);
            } else {
                own.update(form.number("id"), shortcut);
            }
            visit.redirect(PageAddresses.SEARCH + "?shortcuts=" + (editor.id().isEmpty() ? "created" : "updated"));
        } catch (GrazerException refusal) {
            search.show(visit, REFUSED, refused(visit, refusal).setEditor(editor));
        }
    }

    void delete(PageRequest visit) {
        Set<Long> ids = visit.form().numbers("id");
        SortedMap<Long, Shortcut> deleted;
        try {
            deleted = new OwnShortcuts(visit.store()).delete(ids);
        } catch (GrazerException refusal) {
            search.show(
                    visit, REFUSED, refused(visit, refusal).setMode(Mode.DELETE).setChecked(ids));
            return;
        }
        ShortcutList list = search.shortcuts(visit);
        list.own().putAll(deleted);
        ShortcutPanel panel = new ShortcutPanel(list).setDeleted(ids);
        search.show(
                visit,
                200,
                ids.isEmpty()
                        ? panel.setMode(Mode.DELETE)
                        : panel.setSuccess("Deleted " + Formats.count(ids.size(), "shortcut") + "."));
    }

    private ShortcutPanel refused(PageRequest visit, GrazerException refusal) {
        if (refusal instanceof LoginException) {
            throw refusal;
        }
        return new ShortcutPanel(search.shortcuts(visit)).setProblem(Formats.sentence(refusal));
    }

    private static ShortcutPanel editing(long id, ShortcutList list) {
        Shortcut shortcut = list.own().get(id);
        ShortcutPanel panel = new ShortcutPanel(list);
        return shortcut == null
                ? panel.setMode(Mode.EDIT).setProblem(Formats.sentence(OwnShortcuts.unknown()))
                : panel.setEditor(new Editor(Long.toString(id), shortcut.description(), shortcut.query()));
    }
}
