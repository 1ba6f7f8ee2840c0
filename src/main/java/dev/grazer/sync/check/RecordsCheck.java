package dev.grazer.sync.check;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.OwnRecord;
import dev.grazer.entity.Role;
import dev.grazer.sync.check.RecordSketch.Parents;
import dev.grazer.sync.check.RecordSketch.Use;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.yaml.YamlNode;
import java.util.ArrayList;
import java.util.List;

/** Follows what one node does to records. */
final class RecordsCheck {
    private static final String PARENTS = "parents";
    private static final String ROLE = "role";

    private final CfoodNode node;
    private final StaticScope scope;
    private final TemplateCheck templates;
    private final List<RecordSketch> made = new ArrayList<>();

    RecordsCheck(TemplateCheck templates) {
        this.node = templates.node();
        this.scope = templates.scope();
        this.templates = templates;
    }

    List<RecordSketch> made() {
        return made;
    }

    void follow(OwnRecord own) {
        RecordSketch record = own.fromData() ? scope.record(own.key()) : null;
        if (record == null) {
            List<Use> names = own.parents().stream()
                    .filter(TextValue.class::isInstance)
                    .map(name -> use(name.text(), node.where()))
                    .toList();
            record = make(
                    use(own.key(), node.where()),
                    Role.RECORD,
                    new Parents(names, names.size() == own.parents().size()));
            // The record that holds a nested one refers to it.
            record.isReferredTo = scope.mayKnow(own.key());
        }
        for (String property : own.properties()) {
            record.properties.add(new RecordSketch.Property(use(property, node.where()), false));
        }
        if (own.fromData()) {
            record.takesAnyProperty = true;
            scope.open(own.key());
        }
    }

    void follow(YamlNode.Mapping records) {
        List<RecordSketch> sketches =
                records.entries().stream().map(this::findOrMake).toList();
        for (int i = 0; i < sketches.size(); i++) {
            if (records.entries().get(i).value() instanceof YamlNode.Mapping settings) {
                for (YamlNode.Entry setting : settings.entries()) {
                    fill(sketches.get(i), setting);
                }
            }
        }
    }

    private RecordSketch findOrMake(YamlNode.Entry entry) {
        RecordSketch found = scope.record(entry.name());
        if (found != null) {
            return found;
        }
        Use key = use(entry.name(), entry.key().where());
        boolean isFile = entry.value() instanceof YamlNode.Mapping settings
                && settings.get(ROLE)
                        .flatMap(YamlNode::asText)
                        .filter(Role.FILE.label()::equals)
                        .isPresent();
        boolean mayExist = scope.mayKnow(key.name());
        RecordSketch record = make(
                key,
                isFile ? Role.FILE : Role.RECORD,
                new Parents(isFile || mayExist ? List.of() : List.of(key), !mayExist));
        record.takesAnyProperty = mayExist;
        record.isReferredTo = mayExist;
        return record;
    }

    private RecordSketch make(Use key, Role role, Parents parents) {
        RecordSketch record = new RecordSketch(key, role, parents);
        scope.define(record);
        made.add(record);
        return record;
    }

    private void fill(RecordSketch record, YamlNode.Entry setting) {
        if (setting.name().equals(PARENTS)) {
            Parents parents = parents(setting.value());
            if (made.contains(record)) {
                record.parents = parents;
            } else {
                record.laterParents.add(parents);
            }
        } else if (!setting.name().equals(ROLE)) {
            templates.value(YamlNode.Scalar.text(setting.name(), setting.key().where()));
            boolean holdsRecord = value(setting.value());
            TemplateCheck.constant(setting.name())
                    .ifPresentOrElse(
                            name -> record.properties.add(new RecordSketch.Property(
                                    use(name, setting.key().where()), holdsRecord)),
                            () -> record.takesAnyProperty = true);
        }
    }

    private Parents parents(YamlNode written) {
        List<YamlNode> items = written instanceof YamlNode.Sequence list
                ? list.items()
                : written.isNull() ? List.of() : List.of(written);
        List<Use> names = new ArrayList<>();
        for (YamlNode item : items) {
            if (templates.value(item) || (item.asText().isEmpty() && !(item.value() instanceof IntegerValue))) {
                templates
                        .findings()
                        .mistake(node, item.where(), "a parent must be a name or an id, not " + item.describe());
            }
            item.asText().flatMap(TemplateCheck::constant).ifPresent(name -> names.add(use(name, item.where())));
        }
        return new Parents(names, names.size() == items.size());
    }

    /** Returns whether the value holds a record. */
    private boolean value(YamlNode written) {
        if (!(written instanceof YamlNode.Mapping form)) {
            return prefixedValue(written);
        }
        form.get("unit").ifPresent(templates::value);
        boolean hasMode = form.get("collection_mode").isPresent();
        return form.get("value")
                .map(value -> hasMode ? templates.value(value) : prefixedValue(value))
                .orElse(false);
    }

    private boolean prefixedValue(YamlNode written) {
        if (written instanceof YamlNode.Sequence list) {
            return list.items().stream().map(templates::value).reduce(false, Boolean::logicalOr);
        }
        String text = written.asText().orElse("");
        if (!text.startsWith("+") && !text.startsWith("*")) {
            return templates.value(written);
        }
        String rest = text.substring(1);
        if (scope.record(rest) != null) {
            templates
                    .findings()
                    .warn(
                            written.where(),
                            node.path() + ": " + Messages.quote(text) + " adds a text; for the record write "
                                    + text.charAt(0) + "$" + rest);
        }
        return templates.text(rest, written.where());
    }

    private Use use(String name, SourceLocation where) {
        return new Use(name, node, where);
    }
}
