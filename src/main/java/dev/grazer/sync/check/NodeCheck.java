package dev.grazer.sync.check;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.cfood.Registrable;
import dev.grazer.convert.Converter;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.NodeSettings;
import dev.grazer.convert.RecordRules;
import dev.grazer.convert.TransformStep;
import dev.grazer.element.PathElement;
import dev.grazer.scan.tree.Vocabulary;
import dev.grazer.text.InputException;
import dev.grazer.text.Template;
import dev.grazer.text.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks the nodes of a cfood. It has each part of a node read by the code that reads it for a scan, but one part at a
 * time, so that no mistake hides the next.
 */
final class NodeCheck {
    /** It finds the groups of a pattern that does not compile, too. */
    private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?P<([^>()]+)");

    private static final String TRANSFORM = "transform";

    private final Vocabulary vocabulary;
    private final Findings findings;
    private final List<RecordSketch> records = new ArrayList<>();

    NodeCheck(Vocabulary vocabulary, Findings findings) {
        this.vocabulary = vocabulary;
        this.findings = findings;
    }

    /** Returns the records that the nodes can make. */
    List<RecordSketch> check(List<CfoodNode> top) {
        top.forEach(node -> check(node, null, new StaticScope()));
        return records;
    }

    private void check(CfoodNode node, @Nullable Converter<?> parent, StaticScope scope) {
        // An unknown type has no place yet; a registration that failed has its own.
        Optional<ConverterType> type = node.definition()
                .get("type")
                .filter(written -> written.asText().isPresent())
                .flatMap(written -> findings.attempt(
                        fault -> fault.where() == null ? node.locate(fault.orAt(written.where())) : fault,
                        () -> vocabulary.types().get(node.type())));
        Converter<?> converter =
                type.map(known -> converter(known, node, parent)).orElse(null);
        defineVariables(node, converter, scope);
        if (type.map(known -> !known.packageName().equals(Registrable.BUILT_IN)).orElse(false)
                || (converter == null
                        && Stream.of("record_from_dict", "recordname")
                                .anyMatch(key -> node.definition().get(key).isPresent()))) {
            scope.enterPlugin();
        }
        TemplateCheck templates = new TemplateCheck(node, scope, findings);
        node.definition().given(TRANSFORM).ifPresent(steps -> checkSteps(steps, templates));
        RecordsCheck made = new RecordsCheck(templates);
        if (converter != null) {
            converter.ownRecords().forEach(made::follow);
        }
        node.definition().given("records").ifPresent(written -> checkRecords(written, node, made));
        records.addAll(made.made());
        node.subtree().forEach(child -> check(child, converter, scope.inner()));
    }

    /** After a setting that is refused, it tries again without that one. */
    private @Nullable Converter<?> converter(ConverterType type, CfoodNode node, @Nullable Converter<?> parent) {
        NodeSettings settings = new NodeSettings(node, parent, vocabulary.context());
        try {
            settings.flag("debug_match", false);
            Converter<?> converter = type.factory().create(settings);
            settings.warnOfMisspeltKeys();
            return converter;
        } catch (InputException e) {
            findings.refuse(node.locate(e));
            List<YamlNode.Entry> others = new ArrayList<>();
            for (YamlNode.Entry entry : node.definition().entries()) {
                if (!(entry.value() instanceof YamlNode.Scalar)
                        || !entry.value().where().equals(e.where())) {
                    others.add(entry);
                } else if (entry.name().equals("match")
                        && entry.value().asText().isEmpty()) {
                    others.add(new YamlNode.Entry(
                            entry.key(), YamlNode.Scalar.text("", entry.key().where())));
                }
            }
            return others.equals(node.definition().entries()) ? null : converter(type, with(node, others), parent);
        }
    }

    private static void defineVariables(CfoodNode node, @Nullable Converter<?> converter, StaticScope scope) {
        scope.define(node.name());
        if (converter == null
                || PathElement.class.isAssignableFrom(converter.elementType())
                || converter.elementType().isAssignableFrom(PathElement.class)) {
            scope.define(node.name() + ".path");
        }
        for (YamlNode.Entry entry : node.definition().entries()) {
            if (!CfoodNode.COMMON_KEYS.contains(entry.name()) && !entry.name().equals("filter")) {
                NAMED_GROUP
                        .matcher(entry.value().value().text())
                        .results()
                        .forEach(group -> scope.define(group.group(1)));
            }
        }
    }

    private void checkSteps(YamlNode steps, TemplateCheck templates) {
        CfoodNode node = templates.node();
        if (!(steps instanceof YamlNode.Mapping mapping)) {
            findings.attempt(node::locate, () -> TransformStep.of(only(node, TRANSFORM, steps)));
            return;
        }
        for (YamlNode.Entry step : mapping.entries()) {
            findings.attempt(node::locate, () -> TransformStep.of(only(node, TRANSFORM, mapping(step))));
            if (step.value() instanceof YamlNode.Mapping settings) {
                settings.get("in").ifPresent(templates::value);
                if (settings.get("functions").orElse(null) instanceof YamlNode.Sequence calls) {
                    calls.items().stream()
                            .flatMap(NodeCheck::values)
                            .flatMap(NodeCheck::values)
                            .forEach(templates::value);
                }
                settings.get("out")
                        .flatMap(YamlNode::asText)
                        .ifPresent(out -> templates
                                .scope()
                                .define(Template.of(out).wholeValue().orElse(out)));
            }
        }
    }

    private void checkRecords(YamlNode written, CfoodNode node, RecordsCheck made) {
        if (!(written instanceof YamlNode.Mapping mapping)) {
            RecordRules.of(only(node, "records", written));
            return;
        }
        for (YamlNode.Entry record : mapping.entries()) {
            List<YamlNode> parts = record.value() instanceof YamlNode.Mapping settings
                    ? settings.entries().stream().map(NodeCheck::mapping).toList()
                    : List.of(record.value());
            parts.forEach(part ->
                    RecordRules.of(only(node, "records", mapping(new YamlNode.Entry(record.key(), part)))));
        }
        made.follow(mapping);
    }

    /** The node with nothing but this setting. */
    private NodeSettings only(CfoodNode node, String key, YamlNode value) {
        YamlNode.Entry setting = new YamlNode.Entry(YamlNode.Scalar.text(key, value.where()), value);
        return new NodeSettings(with(node, List.of(setting)), null, vocabulary.context());
    }

    private static CfoodNode with(CfoodNode node, List<YamlNode.Entry> settings) {
        YamlNode.Mapping definition =
                new YamlNode.Mapping(settings, node.definition().where());
        return new CfoodNode(node.name(), node.path(), node.type(), definition, node.subtree(), node.where());
    }

    private static YamlNode mapping(YamlNode.Entry entry) {
        return new YamlNode.Mapping(List.of(entry), entry.key().where());
    }

    private static Stream<YamlNode> values(YamlNode node) {
        return node instanceof YamlNode.Mapping mapping
                ? mapping.entries().stream().map(YamlNode.Entry::value)
                : Stream.empty();
    }
}
