package dev.grazer.convert.table.workbook;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.yaml.YamlNode;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The sheet that a cfood asks for.
 *
 * @param wanted its {@code sheet_name}; null for the first sheet
 */
public record SheetChoice(YamlNode.@Nullable Scalar wanted) {
    private static final int NAMES_SHOWN = 20;

    /** A sheet in a workbook's list, and where its format stores it. */
    record Tab<P>(String name, boolean hidden, P place) {}

    <P> P among(List<Tab<P>> tabs, SheetDoubts doubts) {
        Tab<P> chosen = tabs.get(positionAmong(tabs.stream().map(Tab::name).toList()));
        noteChosen(chosen.name(), chosen.hidden(), doubts);
        if (tabs.size() > 1) {
            doubts.noteOtherSheets();
        }
        return chosen.place();
    }

    void noteChosen(String name, boolean hidden, SheetDoubts doubts) {
        if (wanted == null) {
            doubts.firstSheetByDefault(name, hidden);
        }
    }

    boolean names(String name) {
        return wanted != null && isSettledBy(name);
    }

    /** Whether this sheet is the one, whatever sheets follow. */
    boolean isSettledBy(String name) {
        return wanted == null
                || name.equals(wanted.written())
                || name.equals(wanted.value().text());
    }

    int positionAmong(List<String> names) {
        for (int position = 0; position < names.size(); position++) {
            if (isSettledBy(names.get(position))) {
                return position;
            }
        }
        if (wanted == null || names.isEmpty()) {
            throw new InputException("the workbook has no sheet with cells");
        }
        if (wanted.value() instanceof IntegerValue number
                && number.doubleValue() >= 0
                && number.doubleValue() < names.size()) {
            return (int) number.longValue();
        }
        String known = names.stream().limit(NAMES_SHOWN).map(Messages::quote).collect(Collectors.joining(", "));
        throw new InputException("there is no sheet " + Messages.quote(wanted.written()) + ", only " + known
                + (names.size() > NAMES_SHOWN ? " and more" : "") + Messages.didYouMean(wanted.written(), names));
    }
}
