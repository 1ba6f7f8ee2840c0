package dev.grazer.transform.python;

import dev.grazer.cfood.Registrable;
import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import dev.grazer.transform.Transformer;
import dev.grazer.transform.TransformerType;
import dev.grazer.transform.python.PythonWorker.Request;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The Python functions of one loaded cfood. */
public final class PythonFunctions {
    /** The built-in casts that an object answers by itself, and not by its text. */
    private static final Map<String, String> CASTS =
            Map.of("cast_to_int", "int", "cast_to_float", "float", "force_to_bool", "bool");

    private final PythonWorker worker;

    public PythonFunctions(PythonWorker worker) {
        this.worker = worker;
    }

    /**
     * Imports a function, or throws an {@link InputException} that says why it cannot.
     *
     * @param setup takes the function's source
     */
    public TransformerType find(String packageName, String name, Digest setup) {
        try {
            ListValue sources = (ListValue) worker.ask(Request.SOURCES, Value.of(packageName), Value.of(name));
            sources.items().forEach(file -> setup.addContent(Path.of(file.text())));
        } catch (InputException e) {
            throw PythonWorker.notImported("Python", e);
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

    /** A built-in that also takes the objects that Python code may hand it. */
    public TransformerType takingObjects(TransformerType builtIn) {
        String cast = CASTS.get(builtIn.spellings().get(0));
        if (cast == null || !builtIn.packageName().equals(Registrable.BUILT_IN)) {
            return builtIn;
        }
        return new TransformerType(builtIn.packageName(), builtIn.spellings(), parameters -> {
            Transformer plain = builtIn.factory().create(parameters);
            return (input, warnings) -> worker.holdsObjectFor(input)
                    ? call("builtins", cast, input, NullValue.NULL)
                    : plain.apply(input, warnings);
        });
    }

    private Value call(String packageName, String name, Value input, Value parameters) {
        try {
            return worker.ask(Request.CALL, Value.of(packageName), Value.of(name), input, parameters);
        } catch (InputException e) {
            throw new InputException(
                    null,
                    "given " + Messages.quote(input.text()) + ", the Python function " + packageName + "." + name + " "
                            + e.problem(),
                    e);
        }
    }
}
