package dev.grazer.convert;

import dev.grazer.element.FileElement;

/**
 * Matches a file by its name and does not open it. Converters for a file format extend it with children, and so pass
 * over {@link SideFiles}.
 */
public class FileConverter implements ReadingConverter<FileElement> {
    private final NodePattern name;

    public FileConverter(NodeSettings node) {
        name = node.requiredPattern("match");
    }

    @Override
    public Class<FileElement> elementType() {
        return FileElement.class;
    }

    @Override
    public boolean matches(FileElement file, Match match) {
        return match.test(name, file.name()) && (getClass() == FileConverter.class || SideFiles.admit(file, match));
    }
}
