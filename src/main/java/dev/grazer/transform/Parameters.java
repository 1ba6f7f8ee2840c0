package dev.grazer.transform;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The parameters of one use of a built-in function. Each has several spellings, of which the first one given wins. */
final class Parameters {
    private final MappingValue given;
    private final List<String> known = new ArrayList<>();
    private final List<String> absent = new ArrayList<>();

    Parameters(MappingValue given) {
        this.given = given;
    }

    /** A required parameter that may be anything, null too. */
    Value any(String... spellings) {
        return find(true, spellings).map(this::value).orElseThrow(() -> missing(spellings));
    }

    MappingValue mapping(String... spellings) {
        String name = find(false, spellings).orElseThrow(() -> missing(spellings));
        if (value(name) instanceof MappingValue mapping) {
            return mapping;
        }
        throw mustBe(name, "a mapping", "");
    }

    String requiredText(String... spellings) {
        return text(spellings).orElseThrow(() -> missing(spellings));
    }

    /** Numbers and dates count as their text form. A boolean does not: {@code no} would become {@code False}. */
    Optional<String> text(String... spellings) {
        return find(false, spellings).map(name -> {
            Value value = value(name);
            if (value instanceof BooleanValue
                    || value instanceof ListValue
                    || value instanceof MappingValue
                    || value instanceof Reference) {
                throw mustBe(name, "text", "; put it in quotes if it is meant as text");
            }
            return value.text();
        });
    }

    /** A whole number, also as text. One beyond the range of {@code long} is cut to that. */
    Optional<Long> count(String... spellings) {
        return find(false, spellings).map(name -> {
            try {
                return (long) Casts.toInteger(value(name)).doubleValue();
            } catch (InputException noNumber) {
                throw mustBe(name, "a whole number", "");
            }
        });
    }

    /** Of the parameters that were asked for so far: a remark on each one that is absent but seems to be misspelt. */
    List<String> misspellings() {
        List<String> remarks = new ArrayList<>();
        for (String written : unknownNames()) {
            String suggestion = Messages.didYouMean(written, absent);
            if (!suggestion.isEmpty()) {
                remarks.add("the parameter " + Messages.quote(written) + " is ignored" + suggestion);
            }
        }
        return remarks;
    }

    private List<String> unknownNames() {
        return given.keys().stream()
                .map(MappingValue.Key::name)
                .filter(name -> !known.contains(name))
                .toList();
    }

    private Optional<String> find(boolean nullCounts, String... spellings) {
        known.addAll(List.of(spellings));
        for (String name : spellings) {
            if (given.get(name).filter(value -> nullCounts || !value.isNull()).isPresent()) {
                return Optional.of(name);
            }
        }
        absent.addAll(List.of(spellings));
        return Optional.empty();
    }

    private Value value(String name) {
        return given.get(name).orElseThrow();
    }

    private InputException missing(String... spellings) {
        for (String name : spellings) {
            if (given.get(name).isPresent()) {
                return new InputException("the parameter " + Messages.quote(name) + " has no value");
            }
        }
        String problem = "the parameter " + Messages.quote(spellings[0]) + " is missing";
        for (String written : unknownNames()) {
            String suggestion = Messages.didYouMean(written, List.of(spellings));
            if (!suggestion.isEmpty()) {
                return new MissingParameter(problem + ", and " + Messages.quote(written) + " is unknown" + suggestion);
            }
        }
        return new MissingParameter(problem);
    }

    private InputException mustBe(String name, String expected, String advice) {
        return new InputException("the parameter " + Messages.quote(name) + " must be " + expected + ", not "
                + Messages.quote(value(name).text()) + advice);
    }
}
