package dev.grazer.transform.python;

import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import dev.grazer.transform.Transformer;
import dev.grazer.transform.TransformerType;
import java.nio.file.Path;
import java.util.List;

/** The Python functions of one loaded cfood. They share a process and take turns, as they were written to expect. */
public final class PythonFunctions {
    private final Python python;
    private final Path cfood;
    private final Path workingDirectory;
    private final List<Path> folders;

    PythonFunctions(Python python, Path cfood, Path workingDirectory, List<Path> folders) {
        this.python = python;
        this.cfood = cfood;
        this.workingDirectory = workingDirectory;
        this.folders = List.copyOf(folders);
    }

    /**
     * Imports a function, or throws an {@link InputException} that says why it cannot.
     *
     * @param setup takes the function's source
     */
    public TransformerType find(String packageName, String name, Digest setup) {
        try {
            ListValue sources = (ListValue) ask(ListValue.of(Value.of(packageName), Value.of(name)));
            sources.items().forEach(file -> setup.addContent(Path.of(file.text())));
        } catch (InputException e) {
            String advice = e.problem().contains("ModuleNotFoundError")
                    ? "; put the module into plugins/ beside the cfood or on PYTHONPATH, or choose a Python with"
                            + " GRAZER_PYTHON"
                    : "";
            throw new InputException(null, "Python " + e.problem() + advice, e);
        }
        return new TransformerType(packageName, List.of(name), new TransformerType.Factory() {
            @Override
            public Transformer create(MappingValue parameters) {
                return (input, warnings) -> call(packageName, name, input, parameters);
            }

            @Override
            public Transformer createWithoutParameters() {
                return (input, warnings) -> call(packageName, name, input, NullValue.NULL);
            }
        });
    }

    private Value call(String packageName, String name, Value input, Value parameters) {
        try {
            return ask(ListValue.of(Value.of(packageName), Value.of(name), input, parameters));
        } catch (InputException e) {
            throw new InputException(
                    null,
                    "given " + Messages.quote(input.text()) + ", the Python function " + packageName + "." + name + " "
                            + e.problem(),
                    e);
        }
    }

    private synchronized Value ask(Value request) {
        return python.workerOf(this).ask(request);
    }

    synchronized void betweenCalls(Runnable action) {
        action.run();
    }

    Path cfood() {
        return cfood;
    }

    Path workingDirectory() {
        return workingDirectory;
    }

    List<Path> folders() {
        return folders;
    }
}
