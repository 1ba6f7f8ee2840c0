package dev.grazer.convert;

import dev.grazer.cfood.Registrable;
import java.util.List;
import java.util.stream.Stream;

/**
 * A value of a node's {@code type}.
 *
 * @param packageName the {@code package} that a cfood registers it with
 * @param names what it is called, as a type and in a registration; each also counts with "Converter" appended
 */
public record ConverterType(String packageName, List<String> names, Factory factory) implements Registrable {
    @FunctionalInterface
    public interface Factory {
        /**
         * Reads a node's settings. An {@link dev.grazer.text.InputException} refuses the whole cfood; a mistake that
         * should only count once an element reaches it goes through {@link NodeSettings#deferred}.
         */
        Converter<?> create(NodeSettings node);
    }

    public ConverterType {
        names = List.copyOf(names);
    }

    public static ConverterType builtIn(Factory factory, String... names) {
        return new ConverterType(BUILT_IN, List.of(names), factory);
    }

    @Override
    public List<String> spellings() {
        return names.stream()
                .flatMap(name -> Stream.of(name, name + "Converter"))
                .toList();
    }
}
