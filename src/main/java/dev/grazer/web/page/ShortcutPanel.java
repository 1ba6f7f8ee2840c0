package dev.grazer.web.page;

import dev.grazer.web.shortcuts.Shortcut;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The section "Shortcuts", as its template reads it. It starts as a plain list, and the setters change that. */
final class ShortcutPanel {
    private final ShortcutList list;
    private Mode mode = Mode.RUN;
    private @Nullable Editor editor;
    private String success = "";
    private String problem = "";
    private Set<Long> deleted = Set.of();
    private Set<Long> checked = Set.of();
    private Attempt attempt = new Attempt("", Map.of(), Set.of());

    enum Mode {
        RUN,
        EDIT,
        DELETE
    }

    /**
     * The form to create or edit one.
     *
     * @param id empty for a new one
     */
    record Editor(String id, String description, String query) {}

    /** What was typed into a shortcut that did not run, and which fields are to blame. */
    record Attempt(String key, Map<String, String> typed, Set<String> unfilled) {}

    record Row(
            String key,
            String description,
            String query,
            List<Piece> pieces,
            boolean isOwn,
            boolean isChecked,
            boolean isDeleted,
            String fault) {
        boolean isRunnable() {
            return !isDeleted && fault.isEmpty();
        }
    }

    record Piece(String text, boolean isField, String typed, boolean isInvalid) {}

    ShortcutPanel(ShortcutList list) {
        this.list = list;
    }

    ShortcutPanel setMode(Mode mode) {
        this.mode = mode;
        return this;
    }

    ShortcutPanel setEditor(Editor editor) {
        this.editor = editor;
        return this;
    }

    ShortcutPanel setSuccess(String success) {
        this.success = success;
        return this;
    }

    ShortcutPanel setProblem(String problem) {
        this.problem = problem;
        return this;
    }

    ShortcutPanel setDeleted(Set<Long> deleted) {
        this.deleted = deleted;
        return this;
    }

    ShortcutPanel setChecked(Set<Long> checked) {
        this.checked = checked;
        return this;
    }

    ShortcutPanel setAttempt(Attempt attempt) {
        this.attempt = attempt;
        return this;
    }

    boolean isRunning() {
        return mode == Mode.RUN;
    }

    boolean isEditing() {
        return mode == Mode.EDIT;
    }

    boolean isDeleting() {
        return mode == Mode.DELETE;
    }

    boolean lacksGlobals() {
        return list.global() == null;
    }

    boolean hasRows() {
        return !list.entries().isEmpty();
    }

    @Nullable
    Editor editor() {
        return editor;
    }

    String success() {
        return success;
    }

    String problem() {
        return problem;
    }

    List<Row> rows() {
        return list.entries().stream().map(this::row).toList();
    }

    private Row row(ShortcutList.Entry entry) {
        Shortcut shortcut = entry.shortcut();
        boolean isAttempted = attempt.key().equals(entry.key());
        List<Piece> pieces = shortcut.parts().stream()
                .map(part -> new Piece(
                        part.text(),
                        part.isField(),
                        isAttempted ? attempt.typed().getOrDefault(part.text(), "") : "",
                        isAttempted && attempt.unfilled().contains(part.text())))
                .toList();
        return new Row(
                entry.key(),
                shortcut.description(),
                shortcut.query(),
                pieces,
                entry.isOwn(),
                entry.isOwn() && checked.contains(Long.valueOf(entry.key())),
                entry.isOwn() && deleted.contains(Long.valueOf(entry.key())),
                shortcut.fault().map(Formats::sentence).orElse(""));
    }
}
