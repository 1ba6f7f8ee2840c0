package dev.grazer.convert.generate;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dev.grazer.convert.spss.Variable;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.TextFiles;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The names that a user has chosen for lists of value labels. */
public final class LabelNames {
    private static final String TABLE = "labels";

    /** What happens when no name fits a list of labels, or several do. */
    public enum Strictness {
        NONE,
        WARN,
        FULL
    }

    private final Map<String, Set<String>> labelsByName = new LinkedHashMap<>();
    private final Strictness strictness;

    /** No names. */
    public LabelNames(Strictness strictness) {
        this.strictness = strictness;
    }

    /** The names in the table {@code [labels]} of a TOML file. */
    public static LabelNames read(UserFile file, Strictness strictness, Warnings warnings) {
        JsonNode table = parse(file, warnings).path(TABLE);
        if (table.isMissingNode()) {
            warnings.warn(file.location(), "has no table [labels], so it gives no names");
        } else if (!table.isObject()) {
            throw new InputException(file.location(), "labels must be a table: [labels], then NAME = [\"label\", ...]");
        }
        LabelNames names = new LabelNames(strictness);
        table.properties().forEach(entry -> names.add(entry.getKey(), entry.getValue(), file));
        return names;
    }

    private static JsonNode parse(UserFile file, Warnings warnings) {
        try {
            return new TomlMapper().readTree(TextFiles.read(file, warnings));
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw new InputException(
                    new SourceLocation(file.shown(), place == null ? 0 : Math.max(0, place.getLineNr()), 0),
                    "is not valid TOML: " + e.getOriginalMessage(),
                    e);
        }
    }

    private void add(String name, JsonNode labels, UserFile file) {
        if (!labels.isArray() || !labels.valueStream().allMatch(JsonNode::isTextual)) {
            throw new InputException(file.location(), Messages.quote(name) + " must be a list of labels in quotes");
        }
        if (PropertyNames.isReserved(name) || !PropertyNames.tidy(name).equals(name) || isGiven(name)) {
            throw new InputException(
                    file.location(),
                    Messages.quote(name) + " cannot name a record type: it is reserved, taken in another letter case,"
                            + " too long, or has stray white space");
        }
        labelsByName.put(name, labels.valueStream().map(JsonNode::asText).collect(Collectors.toSet()));
    }

    private boolean isGiven(String name) {
        return labelsByName.keySet().stream().anyMatch(name::equalsIgnoreCase);
    }

    /**
     * The name for a variable's labels.
     *
     * @param position how many other lists of labels came before, which names a list that no name fits
     */
    String choose(Variable variable, int position, Warnings warnings) {
        Set<String> labels = new HashSet<>(variable.valueLabels());
        Map<String, Double> scores = new LinkedHashMap<>();
        labelsByName.forEach((name, known) -> scores.put(name, score(known, labels)));
        scores.values().removeIf(score -> score == 0);
        String subject =
                "the labels of " + Messages.quote(variable.name()) + " (" + quoted(variable.valueLabels()) + ")";
        if (scores.isEmpty()) {
            complain("no name is given for " + subject, warnings);
            return numbered(position);
        }
        Double highest = Collections.max(scores.values());
        List<String> best = scores.keySet().stream()
                .filter(name -> highest.equals(scores.get(name)))
                .toList();
        if (best.size() > 1) {
            throw new InputException("the names " + quoted(best) + " fit " + subject + " equally well");
        }
        if (scores.size() > 1) {
            complain(
                    "several names (" + quoted(scores.keySet()) + ") fit " + subject + ", " + quoted(best) + " best",
                    warnings);
        }
        return best.get(0);
    }

    /** A label that only the name has costs 0.2, and one that only the data has 0.8. Whole numbers keep ties exact. */
    private static double score(Set<String> known, Set<String> labels) {
        long common = labels.stream().filter(known::contains).count();
        return 5.0 * common / (5 * common + (known.size() - common) + 4 * (labels.size() - common));
    }

    private String numbered(int position) {
        StringBuilder name = new StringBuilder(TABLE).append(position);
        while (isGiven(name.toString())) {
            name.append('_');
        }
        return name.toString();
    }

    private void complain(String message, Warnings warnings) {
        if (strictness == Strictness.FULL) {
            throw new InputException(message);
        }
        if (strictness == Strictness.WARN) {
            warnings.warn(message);
        }
    }

    private static String quoted(Collection<String> texts) {
        return texts.stream().map(Messages::quote).collect(Collectors.joining(", "));
    }
}
