package dev.grazer.convert.generate;

import dev.grazer.convert.spss.SpssFile;
import dev.grazer.convert.spss.Variable;
import dev.grazer.entity.Datatype;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Drafts a model and a cfood from the variables of an SPSS file. */
public final class SpssGenerator {
    private final UserFile input;
    private final LabelNames names;
    private final Warnings warnings;
    private final Map<List<String>, String> typesByLabels = new HashMap<>();
    private final Map<String, List<String>> labelTypes = new LinkedHashMap<>();

    private SpssGenerator(UserFile input, LabelNames names, Warnings warnings) {
        this.input = input;
        this.names = names;
        this.warnings = warnings;
    }

    public static GeneratedFiles draft(UserFile input, LabelNames names, Warnings warnings) {
        SpssGenerator generator = new SpssGenerator(input, names, warnings);
        List<InputColumn> columns = new ArrayList<>();
        for (Variable variable : SpssFile.read(input, warnings).variables()) {
            String description = variable.label().equals(variable.name()) ? "" : variable.label();
            columns.add(new InputColumn(variable.name(), generator.datatype(variable), description));
        }
        String fileName = String.valueOf(input.path().getFileName());
        return new GeneratedFiles(
                new Source(Source.Format.SPSS, fileName, List.of(), columns, generator.labelTypes), input, warnings);
    }

    private Datatype datatype(Variable variable) {
        List<String> labels = variable.valueLabels();
        if (!labels.isEmpty()) {
            return new Datatype(typesByLabels.computeIfAbsent(labels, unused -> addLabelType(variable)), false);
        }
        // The converter gives a time of day or a duration as text, which no number could hold.
        return switch (variable.kind()) {
            case STRING, TIME -> Datatype.TEXT;
            case DATE, DATE_TIME -> Datatype.DATETIME;
            case NUMBER -> Datatype.DOUBLE;
        };
    }

    /** Lists that are given the same name become one type with the labels of all. */
    private String addLabelType(Variable variable) {
        String type;
        try {
            type = names.choose(variable, typesByLabels.size(), message -> warnings.warn(input.location(), message));
        } catch (InputException e) {
            throw e.orAt(input.location());
        }
        labelTypes.put(
                type,
                Stream.concat(labelTypes.getOrDefault(type, List.of()).stream(), variable.valueLabels().stream())
                        .filter(label -> !label.isEmpty())
                        .distinct()
                        .toList());
        return type;
    }
}
