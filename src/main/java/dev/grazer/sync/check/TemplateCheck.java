package dev.grazer.sync.check;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Template;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks the variables in the texts of one node. */
record TemplateCheck(CfoodNode node, StaticScope scope, Findings findings) {
    /** Checks a value if it is a text, and returns whether it stands for a record. */
    boolean value(YamlNode written) {
        return written.asText().map(text -> text(text, written.where())).orElse(false);
    }

    boolean text(String text, SourceLocation where) {
        Optional<Value> result = findings.attempt(
                fault -> node.locate(fault.orAt(where)), () -> Template.of(text).substitute(variables(where)));
        if (result.orElse(null) instanceof RecordSketch record) {
            record.isReferredTo = true;
            return true;
        }
        return false;
    }

    /** The text, if it is the same for all data. */
    static Optional<String> constant(String text) {
        Template template = Template.of(text);
        return template.isConstant() ? Optional.of(template.fill(name -> null)) : Optional.empty();
    }

    private Template.Variables variables(SourceLocation where) {
        return new Template.Variables() {
            @Override
            public @Nullable Value lookUp(String name) {
                return scope.lookUp(name);
            }

            @Override
            public void unknown(String name) {
                findings.mistake(
                        node,
                        where,
                        "nothing defines the variable " + Messages.quote(name) + " here"
                                + Messages.didYouMean(name, scope.variableNames()));
            }
        };
    }
}
