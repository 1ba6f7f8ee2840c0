package dev.grazer.convert.basic;

import dev.grazer.convert.NodeSettings;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.schema.JsonSchema;
import dev.grazer.text.value.Value;
import dev.grazer.text.yaml.YamlNode;

/** A node's {@code validate}. */
@FunctionalInterface
interface Validation {
    void check(Value data);

    static Validation of(NodeSettings node) {
        YamlNode written =
                node.get("validate").filter(schema -> !schema.isFalsy()).orElse(null);
        if (written == null) {
            return data -> {};
        }
        UserFile cfood = node.context().cfood();
        try {
            JsonSchema schema = written.asText()
                    .map(path ->
                            JsonSchema.read(cfood.sibling(path), node.context().warnings()))
                    .orElseGet(() -> JsonSchema.inline(written.value(), cfood, node.warnings()));
            node.context().setup().add(schema.digest());
            return schema::validate;
        } catch (InputException e) {
            String problem = written.asText().isPresent() ? e.getMessage() : e.problem();
            throw new InputException(written.where(), "validate: " + problem, e);
        }
    }
}
