package dev.grazer.convert.spss;

import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;

/** What an SPSS system file ({@code .sav} or {@code .zsav}) says before its cases. */
public final class SpssFile {
    private final UserFile source;
    private final Header header;
    private final List<Variable> variables;
    private final long caseCount;
    private final int caseSize;
    private final long dataStart;

    private SpssFile(UserFile source, InputStream bytes, Warnings warnings) throws IOException {
        this.source = source;
        header = Header.read(bytes);
        DictionaryInput input = new DictionaryInput(bytes, header.order(), Files.size(source.path()));
        Dictionary dictionary = Dictionary.read(input);
        Extensions extensions = dictionary.extensions();
        Encoding encoding = Encoding.of(extensions, message -> warnings.warn(source.location(), message));
        variables = Variables.of(dictionary, encoding);
        caseCount = header.caseCount() > 0 ? header.caseCount() : extensions.caseCount();
        caseSize = dictionary.caseSize();
        dataStart = input.position();
    }

    public static SpssFile read(UserFile source, Warnings warnings) {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(source.path()))) {
            return new SpssFile(source, bytes, warnings);
        } catch (IOException e) {
            throw InputException.unreadable(source.shown(), e);
        } catch (InputException e) {
            throw e.orAt(source.location());
        }
    }

    static InputException damaged(String what) {
        return new InputException("is damaged: " + what);
    }

    public List<Variable> variables() {
        return variables;
    }

    UserFile source() {
        return source;
    }

    Header header() {
        return header;
    }

    /** How many cases the file promises. A writer that could not go back to fill this in leaves zero or less. */
    long caseCount() {
        return caseCount;
    }

    int caseSize() {
        return caseSize;
    }

    long dataStart() {
        return dataStart;
    }
}
