package dev.grazer.convert;

import java.util.List;

/** Offers converter types. It is found through {@link java.util.ServiceLoader}, and should load little by itself. */
public interface ConverterPlugin {
    List<ConverterType> converters();
}
