package dev.grazer.convert.table.workbook;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** The few styles of an OpenDocument spreadsheet that give cause for a doubt. */
final class OdsStyles {
    private static final Pattern RAISED = Pattern.compile("super|0*[1-9]");

    private final Set<String> raised = new HashSet<>();
    private final Set<String> hidden = new HashSet<>();

    /** Finishes the tag that holds the styles. */
    void read(Tags styles, MemoryBudget budget) {
        while (styles.nextChild("style")) {
            String name = styles.attribute("name");
            for (; styles.nextChild(); styles.skip()) {
                if (RAISED.matcher(styles.attribute("text-position")).lookingAt()) {
                    budget.spendEntry(name);
                    raised.add(name);
                } else if (styles.name().equals("table-properties") && styles.has("display", "false")) {
                    budget.spendEntry(name);
                    hidden.add(name);
                }
            }
        }
    }

    boolean raises(Tags span) {
        return !raised.isEmpty() && raised.contains(span.attribute("style-name"));
    }

    boolean hides(Tags table) {
        return hidden.contains(table.attribute("style-name"));
    }
}
