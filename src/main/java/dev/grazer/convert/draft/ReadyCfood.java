package dev.grazer.convert.draft;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import dev.grazer.convert.draft.ModelDraft.DraftedType;
import dev.grazer.convert.draft.survey.ReadyKind;
import dev.grazer.entity.Datatype;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.yaml.YamlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The template for one kind of data: a subtree, a model and identifiables. The names in {@code <% %>} are those of its
 * model, which the draft changes where they are taken.
 */
final class ReadyCfood {
    private static final Pattern INSERTION = Pattern.compile("(?m)^( *)<<(\\w+)>>\\n");

    private final ReadyKind kind;
    private final Map<String, DraftedType> types = new LinkedHashMap<>();
    private final Map<String, String> names = new HashMap<>();

    /** Adds its types and properties to the draft's model. The given types are there already. */
    ReadyCfood(ReadyKind kind, ModelDraft model, Map<String, DraftedType> given) {
        this.kind = kind;
        MappingValue definitions = yaml("model.yml");
        types.putAll(given);
        definitions.keys().forEach(key -> types.computeIfAbsent(key.name(), name -> model.type(name, kind.label())));
        types.forEach((name, type) -> names.put(name, type.name));
        for (int i = 0; i < definitions.size(); i++) {
            addUses(type(definitions.name(i)), (MappingValue) ((MappingValue) definitions.value(i)).value(0));
        }
        MappingValue identities = yaml("identifiables.yml");
        for (int i = 0; i < identities.size(); i++) {
            type(identities.name(i))
                    .identifyBy(((ListValue) identities.value(i))
                            .items().stream()
                                    .map(item -> names.getOrDefault(item.text(), item.text()))
                                    .toList());
        }
    }

    private void addUses(DraftedType type, MappingValue uses) {
        type.ownName();
        for (int i = 0; i < uses.size(); i++) {
            if (uses.value(i) instanceof MappingValue definition) {
                Datatype written = Datatype.of(definition.value(0).text());
                Datatype datatype =
                        new Datatype(names.getOrDefault(written.element(), written.element()), written.isList());
                names.put(uses.name(i), type.property(uses.name(i), datatype));
            } else if (types.containsKey(uses.name(i))) {
                type.use(type(uses.name(i)));
            } else {
                type.useAgain(name(uses.name(i)));
            }
        }
    }

    /** The type that its model calls so. */
    DraftedType type(String name) {
        return requireNonNull(types.get(name));
    }

    /** What the draft calls a type or property of its model. */
    String name(String written) {
        return requireNonNull(names.get(written));
    }

    /**
     * The nodes.
     *
     * @param values further names; a section is written only if its name is among them
     * @param insertions the nodes that take the place of each line {@code <<name>>}
     */
    String nodes(Map<String, String> values, Map<String, String> insertions) {
        Map<String, String> context = new HashMap<>(names);
        context.putAll(values);
        String text = Mustache.compiler()
                .withDelims("<% %>")
                .escapeHTML(false)
                .compile(resource("cfood.yml"))
                .execute(context);
        return INSERTION
                .matcher(text)
                .replaceAll(line -> Matcher.quoteReplacement(requireNonNull(insertions.get(line.group(2)))
                        .indent(line.group(1).length())));
    }

    private MappingValue yaml(String name) {
        return (MappingValue)
                YamlReader.parse(resource(name), name, Warnings.IGNORE).value();
    }

    private String resource(String name) {
        try (InputStream file = requireNonNull(ReadyCfood.class.getResourceAsStream(kind.label() + "/" + name))) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
