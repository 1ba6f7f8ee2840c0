package dev.grazer.transform;

import dev.grazer.cfood.Registrable;
import dev.grazer.text.value.MappingValue;
import java.util.List;

/**
 * A function that a cfood can name.
 *
 * @param packageName the {@code package} that a cfood registers it with
 * @param spellings what it is called
 */
public record TransformerType(String packageName, List<String> spellings, Factory factory) implements Registrable {
    @FunctionalInterface
    public interface Factory {
        /**
         * Reads the parameters; a bad or missing one is an {@link dev.grazer.text.InputException}. This is called once
         * per use in a cfood, or for each value if a parameter holds a variable.
         */
        Transformer create(MappingValue parameters);

        /** For a use with nothing after the function's name, which a Python function can tell from {@code {}}. */
        default Transformer createWithoutParameters() {
            return create(MappingValue.EMPTY);
        }
    }

    public TransformerType {
        spellings = List.copyOf(spellings);
    }

    public static TransformerType builtIn(Factory factory, String... spellings) {
        return new TransformerType(BUILT_IN, List.of(spellings), factory);
    }
}
