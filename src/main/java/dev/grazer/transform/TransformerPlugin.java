package dev.grazer.transform;

import java.util.List;

/** Offers functions. It is found through {@link java.util.ServiceLoader}. */
public interface TransformerPlugin {
    List<TransformerType> transformers();
}
