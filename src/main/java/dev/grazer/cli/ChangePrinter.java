package dev.grazer.cli;

import static dev.grazer.text.Messages.quote;

import dev.grazer.sync.history.EntityChange;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.text.Messages;
import dev.grazer.text.value.Value;
import java.io.File;
import java.io.PrintStream;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows changes to people, as a diff. */
final class ChangePrinter {
    private static final int LONGEST_VALUE = 200;

    private final PrintStream out;
    private final boolean isColoured;
    private final String here;

    ChangePrinter(PrintStream out, Terminal terminal) {
        this.out = out;
        this.isColoured = terminal.showsColours();
        this.here = terminal.workingDirectory().normalize() + File.separator;
    }

    void print(EntityChange change) {
        char mark = switch (change.action()) {
            case INSERT -> '+';
            case UPDATE -> '~';
            case DELETE -> '-';
        };
        String id = change.id() > 0 ? " (id " + change.id() + ")" : "";
        line("", mark, String.join(" + ", change.types()) + " " + quote(change.label()) + id, "");
        String shownFile = null;
        for (EntityChange.ValueChange value : change.values()) {
            String file = value.file();
            String from = file == null || file.equals(shownFile)
                    ? ""
                    : "  " + (file.startsWith(here) ? file.substring(here.length()) : file);
            shownFile = file;
            String states = Stream.of(value.before(), value.after())
                    .filter(Objects::nonNull)
                    .map(ChangePrinter::show)
                    .collect(Collectors.joining(" -> "));
            line(
                    "    ",
                    value.before() == null ? '+' : value.after() == null ? '-' : '~',
                    value.property() + ": " + states,
                    from);
        }
    }

    private void line(String indent, char mark, String text, String aside) {
        String colour = mark == '+' ? "32" : mark == '-' ? "31" : "33";
        out.println(indent + paint(colour, mark + " " + text) + (aside.isEmpty() ? "" : paint("2", aside)));
    }

    /** A control character in the user's text would steer the terminal. */
    private String paint(String code, String text) {
        return isColoured ? "\u001B[" + code + "m" + Messages.oneLine(text) + "\u001B[0m" : Messages.oneLine(text);
    }

    private static String show(EntityChange.Measured state) {
        String text = ShownValues.value(state.value(), Value::text);
        String unit = state.unit() == null || state.value().isNull() ? "" : " " + state.unit();
        return (text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text) + unit;
    }
}
