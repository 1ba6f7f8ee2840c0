package dev.grazer.element;

import dev.grazer.text.UserFile;

public record FileElement(String name, UserFile file, boolean temporary) implements PathElement {}
