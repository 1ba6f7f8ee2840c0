package dev.grazer.element;

import dev.grazer.text.value.MappingValue;

public record DictElement(String name, MappingValue value) implements ValueElement {}
