package dev.grazer.cfood;

import dev.grazer.text.Template;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlEntries;
import dev.grazer.text.yaml.YamlExtent;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlNode.Entry;
import dev.grazer.text.yaml.YamlNode.Mapping;
import dev.grazer.text.yaml.YamlNode.Scalar;
import dev.grazer.text.yaml.YamlNode.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Puts the parameters of one macro call into a copy of a mapping. */
final class Substitution implements Template.Variables {
    private final Map<String, YamlNode> parameters = new HashMap<>();
    private final LongConsumer cost;
    private final Warnings warnings;

    /** The cost is told the weight of each piece before that piece is made, so that it can refuse. */
    Substitution(Mapping parameters, LongConsumer cost, Warnings warnings) {
        parameters.entries().forEach(entry -> this.parameters.put(entry.name(), entry.value()));
        this.cost = cost;
        this.warnings = warnings;
    }

    /** Keys that change move to the end, which decides the order of nodes, properties and transform steps. */
    Mapping into(Mapping mapping) {
        cost.accept(1);
        List<Entry> kept = new ArrayList<>();
        List<Entry> renamed = new ArrayList<>();
        for (Entry entry : mapping.entries()) {
            Scalar key = key(entry.key());
            (key.value().equals(entry.key().value()) ? kept : renamed).add(new Entry(key, into(entry.value())));
        }
        kept.addAll(renamed);
        return new Mapping(YamlEntries.distinct(kept, warnings), mapping.where());
    }

    private YamlNode into(YamlNode node) {
        if (node instanceof Mapping mapping) {
            return into(mapping);
        }
        if (node instanceof Sequence list) {
            cost.accept(1);
            return new Sequence(
                    list.items().stream()
                            .map(item -> item instanceof Sequence ? paidFor(item) : into(item))
                            .toList(),
                    list.where());
        }
        String text = paidFor(node).asText().orElse("");
        if (text.indexOf('$') < 0) {
            return node;
        }
        Template template = Template.of(text, Template.Syntax.PARAMETERS);
        return template.wholeValue()
                .map(parameters::get)
                .map(this::paidFor)
                .orElseGet(() -> Scalar.text(template.fill(this), node.where()));
    }

    private Scalar key(Scalar written) {
        YamlNode key = into(written);
        if (!(key instanceof Scalar scalar)) {
            throw key.mustBe("the parameter for the key " + written.written(), "a single value");
        }
        return key.isNull() && !written.isNull() ? Scalar.text(key.value().text(), key.where()) : scalar;
    }

    @Override
    public @Nullable Value lookUp(String name) {
        YamlNode parameter = parameters.get(name);
        return parameter == null ? null : paidFor(parameter).value();
    }

    private YamlNode paidFor(YamlNode node) {
        cost.accept(YamlExtent.of(node).weight());
        return node;
    }
}
