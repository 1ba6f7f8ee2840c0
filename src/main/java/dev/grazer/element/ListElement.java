package dev.grazer.element;

import dev.grazer.text.value.ListValue;

public record ListElement(String name, ListValue value) implements ValueElement {}
