package dev.grazer.convert;

import dev.grazer.element.PathElement;
import dev.grazer.entity.Role;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Template;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.TextValue;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One property of one entry under {@code records}. */
record PropertyRule(Template name, ValueRule value, ValueRule unit, Mode mode) {
    private static final ValueRule NO_UNIT = new ValueRule.Constant(NullValue.NULL);
    private static final List<String> MODE_NAMES = List.of("single", "list", "multiproperty");

    enum Mode {
        SINGLE,
        LIST,
        MULTIPROPERTY
    }

    static PropertyRule of(YamlNode.Entry entry) {
        Template name = Template.of(entry.name());
        if (!(entry.value() instanceof YamlNode.Mapping form)) {
            return prefixed(name, entry.value(), NO_UNIT);
        }
        String property = "the property " + Messages.quote(entry.name());
        YamlNode value = form.get("value")
                .orElseThrow(() -> new InputException(form.where(), property + " is a mapping without the key value"));
        ValueRule unit = form.get("unit").map(ValueRule::of).orElse(NO_UNIT);
        Optional<YamlNode> mode = form.given("collection_mode");
        return mode.isPresent()
                ? new PropertyRule(name, ValueRule.of(value), unit, mode(mode.get(), property))
                : prefixed(name, value, unit);
    }

    /** The prefix is looked for before substitution, so that data cannot choose a mode. */
    private static PropertyRule prefixed(Template name, YamlNode value, ValueRule unit) {
        String text = value.asText().orElse("");
        if (text.startsWith("+") || text.startsWith("*")) {
            Mode mode = text.startsWith("+") ? Mode.LIST : Mode.MULTIPROPERTY;
            return new PropertyRule(name, ValueRule.ofText(text.substring(1)), unit, mode);
        }
        return new PropertyRule(name, ValueRule.ofItems(value), unit, Mode.SINGLE);
    }

    private static Mode mode(YamlNode written, String property) {
        String name = written.asText().orElse("");
        if (!MODE_NAMES.contains(name)) {
            throw new InputException(
                    written.where(),
                    "the collection_mode of " + property + " must be single, list or multiproperty, not "
                            + written.describe() + Messages.didYouMean(name, MODE_NAMES));
        }
        return Mode.valueOf(name.toUpperCase(Locale.ROOT));
    }

    void apply(RecordDraft record, Scope scope) {
        String key = name.fill(scope);
        Value result = value.evaluate(scope);
        SpecialKey special = SpecialKey.of(key, record);
        if (special != null) {
            boolean isFilePath =
                    record.role() == Role.FILE && (special == SpecialKey.PATH || special == SpecialKey.FILE);
            Value meant = isFilePath ? orBareNodeName(result, scope) : result;
            special.set(record, key, special == SpecialKey.PATH ? StorePaths.absolute(meant) : meant, scope);
            return;
        }
        if (mode != Mode.SINGLE
                && isWrittenOut()
                && result instanceof TextValue
                && scope.record(result.text()) != null) {
            scope.warnOfNode(key + " gets the text " + Messages.quote(result.text()) + "; for the record write $"
                    + result.text());
        }
        switch (mode) {
            case SINGLE -> record.set(key, result, unit(scope), scope.origin());
            case LIST -> record.append(key, result, unit(scope), scope.origin());
            case MULTIPROPERTY -> record.add(key, result, unit(scope), scope.origin());
        }
    }

    private boolean isWrittenOut() {
        return value instanceof ValueRule.Constant;
    }

    /** Older manuals leave out the {@code $} before a node's name in a File's path. */
    private Value orBareNodeName(Value written, Scope scope) {
        if (!isWrittenOut() || !(written instanceof TextValue)) {
            return written;
        }
        String variable = written.text();
        PathElement file = scope.fileMatchedBy(variable);
        if (file == null && variable.endsWith(Scope.PATH_SUFFIX)) {
            file = scope.fileMatchedBy(variable.substring(0, variable.length() - Scope.PATH_SUFFIX.length()));
        }
        Value meant = file == null || file.name().equals(variable) ? null : scope.lookUp(variable);
        if (meant == null) {
            return written;
        }
        scope.warnOfNode(Messages.quote(variable) + " is read as the variable ${" + variable + "}; better write it so");
        return meant;
    }

    private @Nullable String unit(Scope scope) {
        Value result = unit.evaluate(scope);
        if (result.isNull()) {
            return null;
        }
        if (result instanceof Reference) {
            throw new InputException("a unit must be a text, not " + result.text());
        }
        return result.text().isEmpty() ? null : result.text();
    }
}
