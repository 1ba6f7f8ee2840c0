package org.example.lab;

import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.RecordRules;
import dev.grazer.convert.Scope;
import dev.grazer.convert.basic.ScalarConverter;
import dev.grazer.element.ScalarElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Matches like a TextElement, and reads the text as the folder of an earlier piece of work. That work and its project
 * become records, and the work joins the list {@code sources} of the record that {@code append_to} names.
 */
final class SourceResolver extends ScalarConverter {
    private static final Map<String, String> TYPE_BY_AREA =
            Map.of("ExperimentalData", "Experiment", "SimulationData", "Simulation", "DataAnalysis", "Analysis");
    private static final Pattern FOLDER = Pattern.compile(
            "/(?<area>[^/]+)/(?<year>\\d{4})_(?<project>[^/]+)/(?<day>\\d{4}-\\d\\d-\\d\\d)_(?<label>[^/]+)/?");

    // Keys of their own: "Project" would change the project that is in scope, and not make another.
    private static final RecordRules RECORDS = RecordRules.parse("""
            SourceProject:
              parents: [Project]
              name: $source_project
              year: $source_year
            Source:
              parents: [$source_type]
              date: $source_day
              label: $source_label
              Project: $SourceProject
            """);

    private final String ownerKey;

    SourceResolver(NodeSettings node) {
        super(node);
        ownerKey = node.text("append_to").orElseThrow(() -> node.missing("append_to"));
    }

    @Override
    public void makeRecords(ScalarElement text, Scope scope) {
        Matcher folder = FOLDER.matcher(text.value().text());
        if (!folder.matches() || !TYPE_BY_AREA.containsKey(folder.group("area"))) {
            throw new InputException(Messages.quote(text.value().text())
                    + " is not a folder like /ExperimentalData/2020_Tides/2020-03-01_run4/");
        }
        RecordDraft owner = scope.record(ownerKey);
        if (owner == null) {
            throw new InputException("append_to names " + Messages.quote(ownerKey) + ", which is no record in scope");
        }
        scope.set("source_type", Value.of(TYPE_BY_AREA.get(folder.group("area"))));
        for (String part : List.of("year", "project", "day", "label")) {
            scope.set("source_" + part, Value.of(folder.group(part)));
        }
        RECORDS.apply(scope);
        owner.append("sources", scope.record("Source"), null, scope.origin());
    }

    /** This lets Grazer scan the folders of different analyses in parallel, and skip those that are unchanged. */
    @Override
    public Optional<Set<String>> recordKeys() {
        return Optional.of(Set.copyOf(List.of("SourceProject", "Source", ownerKey)));
    }
}
