package dev.grazer.convert;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.cfood.Mistakes;
import dev.grazer.convert.NodePattern.Dot;
import dev.grazer.text.Encodings;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Warnings;
import dev.grazer.text.regex.PythonPattern;
import dev.grazer.text.value.BooleanValue;
import dev.grazer.text.yaml.YamlNode;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A cfood node as its converter's factory sees it. It is used while the cfood is loaded, and not kept. */
public final class NodeSettings {
    private final CfoodNode node;
    private final @Nullable Converter<?> parent;
    private final CfoodContext context;
    private final Set<String> keysAskedFor = new HashSet<>(CfoodNode.COMMON_KEYS);

    public NodeSettings(CfoodNode node, @Nullable Converter<?> parent, CfoodContext context) {
        this.node = node;
        this.parent = parent;
        this.context = context;
    }

    /** The node's name, place and whole definition. */
    public CfoodNode node() {
        return node;
    }

    /** The converter of the node above. */
    public Optional<Converter<?>> parent() {
        return Optional.ofNullable(parent);
    }

    public CfoodContext context() {
        return context;
    }

    /** The setting, unless it is absent or null. */
    public Optional<YamlNode> get(String key) {
        return getEvenIfNull(key).filter(value -> !value.isNull());
    }

    public Optional<YamlNode> getEvenIfNull(String key) {
        keysAskedFor.add(key);
        return node.definition().get(key);
    }

    /** The first of several spellings of a setting that is given. */
    public Optional<YamlNode> firstOf(String... keys) {
        keysAskedFor.addAll(List.of(keys));
        return List.of(keys).stream().flatMap(key -> get(key).stream()).findFirst();
    }

    /** A single value, as it was written. */
    public Optional<String> text(String key) {
        return get(key).map(value -> {
            if (value instanceof YamlNode.Scalar scalar) {
                return scalar.written();
            }
            throw value.mustBe(key, "a text");
        });
    }

    /** A setting that is true or false. As in Python, any other value counts as one of the two, with a warning. */
    public boolean flag(String key, boolean standard) {
        return getEvenIfNull(key)
                .map(value -> {
                    boolean truth = !value.isFalsy();
                    if (!(value.value() instanceof BooleanValue) && (standard || !value.isNull())) {
                        warnings()
                                .warn(
                                        value.where(),
                                        key + " should be true or false; " + value.describe() + " counts as " + truth);
                    }
                    return truth;
                })
                .orElse(standard);
    }

    /** Reads a setting of which the Python crawler takes no notice. One that cannot be used is a warning, and absent. */
    public <T> Optional<T> ifUsable(String key, Function<YamlNode, T> reading) {
        try {
            return get(key).map(reading);
        } catch (InputException e) {
            warnings().warn(Objects.requireNonNullElse(e.where(), node.where()), e.problem() + "; it is ignored");
            return Optional.empty();
        }
    }

    /** The setting {@code encoding}, by its name in Java or in Python. */
    public Optional<Charset> encoding() {
        return ifUsable(
                "encoding",
                name -> Encodings.named(name.value().text())
                        .orElseThrow(() ->
                                name.mustBe("encoding", "the name of an encoding, such as UTF-8 or windows-1252")));
    }

    public Optional<NodePattern> pattern(String key, Dot dot) {
        return get(key).map(value -> pattern(key, value, dot));
    }

    /** A pattern that stands somewhere inside the setting with this key. */
    public NodePattern pattern(String key, YamlNode value, Dot dot) {
        String source = value.asText().orElseThrow(() -> value.mustBe(key, "a pattern in quotes"));
        return new NodePattern(key, deferred(() -> {
            try {
                return PythonPattern.compile(source, dot == Dot.ANY_CHARACTER);
            } catch (InputException e) {
                throw new InputException(value.where(), key + ": " + e.problem(), e);
            }
        }));
    }

    /** A pattern whose absence is a mistake. */
    public NodePattern requiredPattern(String key) {
        return pattern(key, Dot.NOT_LINE_FEED)
                .orElseGet(() -> new NodePattern(key, deferred(() -> {
                    throw missing(key);
                })));
    }

    /** Reads a part of the node now. If that fails it warns, and fails again for each element that needs the part. */
    public <T> Deferred<T> deferred(Supplier<T> part) {
        try {
            T value = part.get();
            return () -> value;
        } catch (InputException e) {
            Mistakes.of(context.warnings()).defer(node.locate(e));
            return () -> {
                throw e.orAt(node.where());
            };
        }
    }

    /** The fault for a setting that must be there. */
    public InputException missing(String key) {
        return node.missing(key);
    }

    /** Warnings about this node. */
    public Warnings warnings() {
        return new Warnings() {
            @Override
            public void warn(String message) {
                warn(node.where(), message);
            }

            @Override
            public void warn(SourceLocation where, String message) {
                context.warnings().warn(where, node.path() + ": " + message);
            }
        };
    }

    /** The keys that mean something to this node, once its converter is built. */
    Set<String> keysAskedFor() {
        return keysAskedFor;
    }

    /** Unknown keys are ignored, but one that is nearly a known key is probably meant as that. */
    public void warnOfMisspeltKeys() {
        for (YamlNode.Entry entry : node.definition().entries()) {
            String advice = keysAskedFor.contains(entry.name()) ? "" : Messages.didYouMean(entry.name(), keysAskedFor);
            if (!advice.isEmpty()) {
                warnings()
                        .warn(entry.key().where(), "the key " + Messages.quote(entry.name()) + " is ignored" + advice);
            }
        }
    }
}
