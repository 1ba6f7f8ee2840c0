package dev.grazer.cfood;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.yaml.YamlNode;
import dev.grazer.text.yaml.YamlNode.Entry;
import dev.grazer.text.yaml.YamlNode.Mapping;
import dev.grazer.text.yaml.YamlReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Sorts a cfood's documents into metadata, registrations and nodes. */
final class CfoodReader {
    private static final String METADATA = "metadata";
    private static final String CONVERTERS = "Converters";
    private static final String TRANSFORMERS = "Transformers";
    private static final Set<String> SECTIONS = Set.of(CONVERTERS, TRANSFORMERS, "Definitions");

    private final UserFile file;
    private final Warnings warnings;
    private final List<DeactivatedNode> deactivated = new ArrayList<>();
    private final List<Registration> converters = new ArrayList<>();
    private final List<Registration> transformers = new ArrayList<>();

    CfoodReader(UserFile file, Warnings warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    Cfood read() {
        List<YamlNode> documents = YamlReader.readLeniently(file, new Macros(warnings).tags(), warnings).stream()
                .filter(document -> !document.isNull())
                .toList();
        if (documents.isEmpty()) {
            throw new InputException(file.location(), "the cfood is empty");
        }
        if (documents.size() > 2) {
            throw new InputException(
                    documents.get(2).where(), "a third YAML document starts; a cfood has a header and a tree at most");
        }
        if (documents.size() == 2 && documents.get(0) instanceof Mapping header) {
            header.given(METADATA)
                    .ifPresent(metadata ->
                            doubtful(() -> mapping(metadata, METADATA)).ifPresent(this::readMetadata));
        }
        return readTree(mapping(documents.get(documents.size() - 1), "a cfood"));
    }

    private Cfood readTree(Mapping tree) {
        List<Entry> nodes = new ArrayList<>();
        for (Entry entry : tree.entries()) {
            if (entry.name().equals(METADATA)
                    && entry.value() instanceof Mapping metadata
                    && metadata.get("type").isEmpty()) {
                readMetadata(metadata);
            } else if (!isSection(entry)) {
                nodes.add(entry);
            }
        }
        readRegistrations(tree, true);
        return new Cfood(file, nodes(nodes, ""), deactivated, converters, transformers);
    }

    private static boolean isSection(Entry entry) {
        return switch (entry.name()) {
            case "macros" ->
                entry.value() instanceof YamlNode.Sequence || entry.value().isNull();
            case METADATA -> entry.value().isNull();
            default -> SECTIONS.contains(entry.name());
        };
    }

    private void readMetadata(Mapping metadata) {
        try {
            metadata.given("crawler-version").ifPresent(LanguageVersion::check);
        } catch (InputException e) {
            Mistakes.of(warnings).refuse(e);
        }
        readRegistrations(metadata, false);
    }

    private void readRegistrations(Mapping owner, boolean required) {
        converters.addAll(registrations(owner, CONVERTERS, "converter", required));
        transformers.addAll(registrations(owner, TRANSFORMERS, "function", required));
    }

    private List<Registration> registrations(Mapping owner, String section, String member, boolean required) {
        List<Registration> registrations = new ArrayList<>();
        for (Entry entry : read(required, () -> entries(owner, section)).orElse(List.of())) {
            read(required, () -> {
                        Mapping target = mapping(entry.value(), section + ": " + entry.name());
                        return new Registration(
                                entry.name(),
                                text(target, "package"),
                                text(target, member),
                                required,
                                entry.key().where());
                    })
                    .ifPresent(registrations::add);
        }
        return registrations;
    }

    private <T> Optional<T> read(boolean required, Supplier<T> reading) {
        return required ? Optional.of(reading.get()) : doubtful(reading);
    }

    /** A part of which the Python crawler takes no notice, so that a mistake in it is only a warning. */
    private <T> Optional<T> doubtful(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException e) {
            warnings.warn(e.getMessage() + "; it is ignored");
            return Optional.empty();
        }
    }

    private List<CfoodNode> nodes(List<Entry> entries, String pathAbove) {
        return entries.stream()
                .flatMap(entry -> node(entry, pathAbove + entry.name()).stream())
                .toList();
    }

    /** A node without a sound type has an empty one, if the mistakes are only collected. */
    private Optional<CfoodNode> node(Entry entry, String path) {
        Mapping definition =
                part(entry, path, () -> mapping(entry.value(), "a node")).orElse(null);
        if (definition == null) {
            return Optional.empty();
        }
        if (doubtful(() -> isDeactivated(definition)).orElse(false)) {
            deactivated.add(new DeactivatedNode(entry.name(), path, entry.key().where()));
            return Optional.empty();
        }
        String type = part(entry, path, () -> text(definition, "type")).orElse("");
        List<Entry> subtree =
                part(entry, path, () -> entries(definition, "subtree")).orElse(List.of());
        return Optional.of(new CfoodNode(
                entry.name(),
                path,
                type,
                definition,
                nodes(subtree, path + "/"),
                entry.key().where()));
    }

    private <T> Optional<T> part(Entry node, String path, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (InputException e) {
            String hint = path.equals(node.name()) ? Messages.didYouMean(node.name(), SECTIONS) : "";
            Mistakes.of(warnings).refuse(new InputException(e.where(), path + ": " + e.problem() + hint, e));
            return Optional.empty();
        }
    }

    private static boolean isDeactivated(Mapping definition) {
        Optional<YamlNode> flag = definition.given("deactivate");
        if (flag.isPresent() && !(flag.get().value() instanceof BooleanValue)) {
            throw flag.get().mustBe("deactivate", "true or false");
        }
        return flag.isPresent() && flag.get().value() == BooleanValue.TRUE;
    }

    private static List<Entry> entries(Mapping owner, String key) {
        return owner.given(key)
                .filter(value -> !(value instanceof YamlNode.Sequence list
                        && list.items().isEmpty()))
                .map(value -> mapping(value, key).entries())
                .orElse(List.of());
    }

    private static String text(Mapping owner, String key) {
        YamlNode value = owner.get(key).orElseThrow(() -> CfoodNode.missing(key, owner));
        return value.asText().orElseThrow(() -> value.mustBe(key, "a text"));
    }

    private static Mapping mapping(YamlNode node, String what) {
        if (node instanceof Mapping mapping) {
            return mapping;
        }
        throw node.mustBe(what, "a mapping");
    }
}
