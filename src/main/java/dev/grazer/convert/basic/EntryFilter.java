package dev.grazer.convert.basic;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.element.PathElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.Warnings;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.yaml.YamlNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A folder's {@code filter}: of the entries whose name fits, it keeps the one with the greatest or least group. */
record EntryFilter(PythonPattern expression, String group, boolean keepsGreatest) {
    private static final List<String> RULES = List.of("only_max", "only_min");

    private record Candidate(PathElement entry, String rank) {}

    static EntryFilter of(YamlNode written) {
        if (!(written instanceof YamlNode.Mapping settings)) {
            throw written.mustBe("filter", "a mapping with expr, group and rule");
        }
        String rule = text(settings, "rule");
        if (!RULES.contains(rule)) {
            throw new InputException(
                    settings.where(),
                    "filter: the rule must be only_max or only_min, not " + Messages.quote(rule)
                            + Messages.didYouMean(rule, RULES));
        }
        String expression = text(settings, "expr");
        String group = text(settings, "group");
        PythonPattern pattern;
        try {
            pattern = PythonPattern.compile(expression, false);
        } catch (InputException e) {
            throw new InputException(settings.where(), "filter: expr: " + e.problem(), e);
        }
        if (!pattern.groupNames().contains(group)) {
            throw new InputException(
                    settings.where(),
                    "filter: expr has no group named " + Messages.quote(group)
                            + Messages.didYouMean(group, pattern.groupNames()));
        }
        return new EntryFilter(pattern, group, rule.equals("only_max"));
    }

    private static String text(YamlNode.Mapping settings, String key) {
        YamlNode value = settings.get(key).orElseThrow(() -> CfoodNode.missing(key, settings));
        return value.asText().orElseThrow(() -> value.mustBe("filter: " + key, "a text"));
    }

    /** The chosen entry, then those that the expression does not match. */
    List<PathElement> apply(List<PathElement> entries, Warnings warnings) {
        List<Candidate> candidates = new ArrayList<>();
        List<PathElement> kept = new ArrayList<>();
        for (PathElement entry : entries) {
            Map<String, String> groups = new HashMap<>();
            if (expression.match(entry.name(), (name, text) -> groups.put(name, text == null ? "" : text))) {
                candidates.add(new Candidate(entry, groups.getOrDefault(group, "")));
            } else {
                kept.add(entry);
            }
        }
        if (!candidates.isEmpty()) {
            Candidate chosen = choose(candidates, Comparator.comparing(Candidate::rank, Names.BY_CODE_POINT));
            warnIfNumbersDiffer(candidates, chosen, warnings);
            kept.add(0, chosen.entry());
        }
        return kept;
    }

    /** The first wins a tie. */
    private Candidate choose(List<Candidate> candidates, Comparator<Candidate> order) {
        return keepsGreatest ? Collections.max(candidates, order) : Collections.min(candidates, order);
    }

    private void warnIfNumbersDiffer(List<Candidate> candidates, Candidate chosen, Warnings warnings) {
        if (!candidates.stream().allMatch(candidate -> candidate.rank().matches("[0-9]+"))) {
            return;
        }
        Comparator<Candidate> asNumbers = Comparator.comparing(candidate -> new BigInteger(candidate.rank()));
        Candidate byNumber = choose(candidates, asNumbers);
        if (asNumbers.compare(byNumber, chosen) != 0) {
            warnings.warn("the filter compares text, so it keeps "
                    + Messages.quote(chosen.entry().name()) + " and not "
                    + Messages.quote(byNumber.entry().name()));
        }
    }
}
