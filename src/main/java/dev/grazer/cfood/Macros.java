package dev.grazer.cfood;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import dev.grazer.text.yaml.YamlEntries;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlNode.Entry;
import dev.grazer.text.yaml.YamlNode.Mapping;
import dev.grazer.text.yaml.YamlTags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The tags {@code !defmacro} and {@code !macro} of one cfood, which act while it is read. */
final class Macros {
    private static final Limit EXPANSION = new Limit("macro-values", 500_000);

    private record Macro(List<Entry> defaults, Mapping definition) {}

    private final Warnings warnings;
    private final Map<String, Supplier<Macro>> macros = new HashMap<>();
    private long allowance = EXPANSION.value();

    Macros(Warnings warnings) {
        this.warnings = warnings;
    }

    YamlTags tags() {
        return new YamlTags(Map.of("!defmacro", this::define, "!macro", this::expand));
    }

    private YamlNode define(List<Entry> entries, SourceLocation where) {
        Mapping macro = new Mapping(YamlEntries.distinct(entries, warnings), where);
        YamlNode name = macro.get("name").orElseThrow(() -> CfoodNode.missing("name", macro));
        if (!(name instanceof YamlNode.Scalar scalar)) {
            throw name.mustBe("a macro's name", "a text");
        }
        YamlNode definition = macro.get("definition").orElseThrow(() -> CfoodNode.missing("definition", macro));
        macros.put(scalar.written(), usable(scalar.written(), definition, macro));
        return new Mapping(List.of(), where);
    }

    /** A macro that is not finished does no harm until it is called. */
    private Supplier<Macro> usable(String name, YamlNode definition, Mapping written) {
        try {
            if (!(definition instanceof Mapping body)) {
                throw definition.mustBe("the definition of the macro " + name, "a mapping");
            }
            List<Entry> defaults = written.get("params")
                    .filter(params -> !params.isFalsy())
                    .map(params -> arguments(params, "the params of the macro " + name))
                    .orElse(List.of());
            Macro macro = new Macro(defaults, body);
            return () -> macro;
        } catch (InputException e) {
            warnings.warn(e.getMessage() + " (a fault once the macro is called)");
            return () -> {
                throw e;
            };
        }
    }

    private YamlNode expand(List<Entry> entries, SourceLocation where) {
        List<Entry> expanded = new ArrayList<>();
        for (Entry entry : entries) {
            Supplier<Macro> macro = macros.get(entry.name());
            if (macro == null) {
                warnIfMeantAsCall(entry);
                expanded.add(entry);
                continue;
            }
            List<YamlNode> calls =
                    entry.value() instanceof YamlNode.Sequence list ? list.items() : List.of(entry.value());
            for (YamlNode call : calls) {
                boolean takesDefaults = entry.value().isNull();
                expanded.addAll(call(
                        macro.get(),
                        takesDefaults ? List.of() : arguments(call, "a call of the macro " + entry.name())));
            }
        }
        return new Mapping(YamlEntries.distinct(expanded, warnings), where);
    }

    private void warnIfMeantAsCall(Entry entry) {
        boolean isNode =
                entry.value() instanceof Mapping node && node.get("type").isPresent();
        String advice = isNode ? "" : Messages.didYouMean(entry.name(), macros.keySet());
        if (!advice.isEmpty()) {
            warnings.warn(entry.key().where(), Messages.quote(entry.name()) + " is no macro" + advice);
        }
    }

    private List<Entry> call(Macro macro, List<Entry> arguments) {
        Map<String, Entry> parameters = new LinkedHashMap<>();
        macro.defaults().forEach(entry -> parameters.put(entry.name(), entry));
        arguments.forEach(entry -> parameters.put(entry.name(), entry));
        Mapping written =
                new Mapping(List.copyOf(parameters.values()), macro.definition().where());
        Mapping resolved = new Substitution(written, this::spend, warnings).into(written);
        return new Substitution(resolved, this::spend, warnings)
                .into(macro.definition())
                .entries();
    }

    private void spend(long weight) {
        allowance -= weight;
        if (allowance < 0) {
            throw EXPANSION.exceeded("values from the expansion of macros");
        }
    }

    private static List<Entry> arguments(YamlNode node, String what) {
        if (node instanceof Mapping mapping) {
            return mapping.entries();
        }
        throw node.mustBe(what, "a mapping of names to values");
    }
}
