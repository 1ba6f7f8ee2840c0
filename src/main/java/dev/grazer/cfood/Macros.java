package dev.grazer.cfood;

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

/** The tags {@code !defmacro} and {@code !macro} of one cfood, which act while it is read. */
final class Macros {
    private static final Limit EXPANSION = new Limit("macro-values", 500_000);

    private record Macro(List<Entry> defaults, Mapping definition) {}

    private final Warnings warnings;
    private final Map<String, Macro> macros = new HashMap<>();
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
        if (!(name instanceof YamlNode.Scalar scalar) || name.isNull()) {
            throw name.mustBe("a macro's name", "a text");
        }
        YamlNode definition = macro.get("definition").orElseThrow(() -> CfoodNode.missing("definition", macro));
        if (!(definition instanceof Mapping body)) {
            throw definition.mustBe("the definition of the macro " + scalar.written(), "a mapping");
        }
        List<Entry> defaults = macro.given("params")
                .map(params -> arguments(params, "the params of the macro " + scalar.written()))
                .orElse(List.of());
        macros.put(scalar.written(), new Macro(defaults, body));
        return new Mapping(List.of(), where);
    }

    private YamlNode expand(List<Entry> entries, SourceLocation where) {
        List<Entry> expanded = new ArrayList<>();
        for (Entry entry : entries) {
            Macro macro = macros.get(entry.name());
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
                        macro, takesDefaults ? List.of() : arguments(call, "a call of the macro " + entry.name())));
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
