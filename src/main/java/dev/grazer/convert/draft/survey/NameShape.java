package dev.grazer.convert.draft.survey;

import dev.grazer.convert.generate.Quoting;
import dev.grazer.entity.DateTimes;
import dev.grazer.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the names of like folders have in common, such as a date and then "run" with a number.
 *
 * @param pattern matches such a name, with a group for each part, but not the words that may follow the last
 */
public record NameShape(String pattern, List<NamePart> parts) {
    /** The types of records that the usual labels stand for. */
    static final Map<String, String> LABELS = Map.of(
            "sub",
            "Subject",
            "subj",
            "Subject",
            "ses",
            "Session",
            "exp",
            "Experiment",
            "proj",
            "Project",
            "sample",
            "Sample",
            "run",
            "Run");

    private static final String END = "(?=[_ -]|$)";
    private static final Pattern DAY =
            Pattern.compile("((?:19|20)\\d\\d)([-_.]?)(?:0[1-9]|1[0-2])\\2(?:[0-2]\\d|3[01])" + END);
    private static final Pattern NUMBER = Pattern.compile("\\d{1,15}" + END);
    private static final Pattern LABELLED = Pattern.compile("([A-Za-z]+)(-?)(\\d{1,15}|(?<=-)[A-Za-z0-9]+)" + END);
    private static final Pattern WORD = Pattern.compile("[^_ ]+");

    /**
     * A part of a name.
     *
     * @param value its value in a cfood, made of the pattern's groups
     * @param isLabel whether the name itself says what the part is
     */
    public record NamePart(String name, String value, FieldType type, boolean isLabel) {}

    /** The labels in a name: "run" for {@code 2025_run01}. */
    static Stream<String> labelsIn(String name) {
        return Stream.of(name.split("[_ ]", -1))
                .map(LABELLED::matcher)
                .filter(word -> word.matches() && isPlausible(word))
                .map(word -> word.group(1));
    }

    private static boolean isPlausible(Matcher labelled) {
        return Character.isDigit(labelled.group(3).charAt(0)) || LABELS.containsKey(Names.fold(labelled.group(1)));
    }

    /** The shape of a name; empty if it has only words. Only the given labels count as such. */
    static Optional<NameShape> of(String name, Set<String> labels) {
        ShapeBuilder shape = new ShapeBuilder();
        boolean afterWords = false;
        for (int at = 0; at < name.length(); ) {
            Matcher day = DAY.matcher(name).region(at, name.length());
            Matcher number = NUMBER.matcher(name).region(at, name.length());
            Matcher labelled = LABELLED.matcher(name).region(at, name.length());
            Matcher word = WORD.matcher(name).region(at, name.length());
            Matcher part = day.lookingAt() && DateTimes.parse(isoDay(day)).isPresent()
                    ? day
                    : number.lookingAt()
                            ? number
                            : labelled.lookingAt() && isPlausible(labelled) && labels.contains(labelled.group(1))
                                    ? labelled
                                    : null;
            if (part == null) {
                afterWords = true;
                at = word.lookingAt() ? word.end() + 1 : at + 1;
                continue;
            }
            shape.separate(afterWords, at == 0 ? "" : name.substring(at - 1, at));
            if (part.pattern().equals(DAY)) {
                shape.addDay(Quoting.pattern(day.group(2)));
            } else if (part.pattern().equals(NUMBER)) {
                shape.addNumber(number.group().matches("(19|20)\\d\\d"));
            } else {
                shape.addLabelled(labelled.group(1), labelled.group(2));
            }
            afterWords = false;
            at = part.end() + 1;
        }
        return shape.parts.isEmpty()
                ? Optional.empty()
                : Optional.of(new NameShape(shape.pattern.toString(), shape.parts));
    }

    private static String isoDay(Matcher day) {
        return day.group().replaceAll("(\\d{4})\\D?(\\d\\d)\\D?(\\d\\d)", "$1-$2-$3");
    }

    /** This shape with words at its end, which every name has or only some. */
    NameShape withWords(boolean always) {
        ShapeBuilder shape = new ShapeBuilder();
        shape.parts.addAll(parts);
        String group = shape.add("label", FieldType.TEXT, false);
        return new NameShape(pattern + (always ? "[_ -]%s.+)" : "(?:[_ -]%s.+))?").formatted(group), shape.parts);
    }

    private static final class ShapeBuilder {
        final StringBuilder pattern = new StringBuilder();
        final List<NamePart> parts = new ArrayList<>();

        void separate(boolean afterWords, String separator) {
            if (afterWords) {
                pattern.append(parts.isEmpty() ? "" : "[_ -]")
                        .append(add("label", FieldType.TEXT, false))
                        .append(".+?)");
            }
            pattern.append(separator);
        }

        void addDay(String separator) {
            String group = add("date", FieldType.DATETIME, false);
            if (separator.equals("-")) {
                pattern.append(group).append("\\d{4}-\\d\\d-\\d\\d)");
                return;
            }
            String name = parts.remove(parts.size() - 1).name();
            pattern.append("(?P<%1$s_y>\\d{4})%2$s(?P<%1$s_m>\\d\\d)%2$s(?P<%1$s_d>\\d\\d)".formatted(name, separator));
            parts.add(new NamePart(name, "$%1$s_y-$%1$s_m-$%1$s_d".formatted(name), FieldType.DATETIME, false));
        }

        void addNumber(boolean isYear) {
            pattern.append(add(isYear ? "year" : "number", FieldType.INTEGER, false))
                    .append(isYear ? "\\d{4})" : "\\d+)");
        }

        /** What follows a hyphen is a code, whose zeros count. */
        void addLabelled(String label, String hyphen) {
            boolean isCode = !hyphen.isEmpty();
            pattern.append(label).append(hyphen);
            pattern.append(add(Names.fold(label), isCode ? FieldType.TEXT : FieldType.INTEGER, true))
                    .append(isCode ? "[A-Za-z0-9]+)" : "\\d+)");
        }

        /** Adds a part, and returns the start of its group. */
        String add(String stem, FieldType type, boolean isLabel) {
            Set<String> taken = parts.stream().map(NamePart::name).collect(Collectors.toSet());
            String name = stem;
            for (int number = 2; taken.contains(name); number++) {
                name = stem + "_" + number;
            }
            parts.add(new NamePart(name, "$" + name, type, isLabel));
            return "(?P<" + name + ">";
        }
    }
}
