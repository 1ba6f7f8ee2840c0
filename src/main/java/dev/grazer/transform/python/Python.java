package dev.grazer.transform.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The user's Python, and the workers that run in it. None is started before a cfood needs it. */
public final class Python implements AutoCloseable {
    private static final String VARIABLE = "GRAZER_PYTHON";

    private final Map<String, String> environment;
    private final Map<PythonFunctions, PythonProcess> workers = new ConcurrentHashMap<>();

    /** Workers get these variables on top of those of this process. */
    public Python(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    /**
     * The functions for a cfood that is being loaded. The workers of its earlier loads end, so that they neither pile
     * up nor hold on to old code.
     *
     * @param folders where modules are looked for after Python's own path
     */
    public PythonFunctions functionsOf(Path cfood, Path workingDirectory, List<Path> folders) {
        Path owner = cfood.toAbsolutePath().normalize();
        for (PythonFunctions earlier : workers.keySet()) {
            if (earlier.cfood().equals(owner)) {
                earlier.betweenCalls(() -> end(earlier));
            }
        }
        return new PythonFunctions(this, owner, workingDirectory, folders);
    }

    /** The worker of these functions, which is replaced if it has died. */
    PythonProcess workerOf(PythonFunctions functions) {
        PythonProcess worker = workers.get(functions);
        if (worker == null || !worker.isUsable()) {
            end(functions);
            worker = start(functions);
            workers.put(functions, worker);
        }
        return worker;
    }

    private PythonProcess start(PythonFunctions functions) {
        String given = environment.getOrDefault(VARIABLE, "");
        String program = given.isBlank() ? "python3" : given;
        try {
            List<String> words = new ArrayList<>(List.of(program, "-c", script()));
            functions
                    .folders()
                    .forEach(folder -> words.add(folder.toAbsolutePath().toString()));
            ProcessBuilder command = new ProcessBuilder(words)
                    .directory(functions.workingDirectory().toAbsolutePath().toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            command.environment().putAll(environment);
            return new PythonProcess(command);
        } catch (IOException e) {
            throw new InputException(
                    null,
                    "could not be started as " + Messages.quote(program) + "; install it, or set " + VARIABLE
                            + " to its program",
                    e);
        }
    }

    private static String script() throws IOException {
        try (InputStream in = requireNonNull(Python.class.getResourceAsStream("worker.py"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private void end(PythonFunctions functions) {
        PythonProcess worker = workers.remove(functions);
        if (worker != null) {
            worker.end();
        }
    }

    /** Ends all workers, also in the middle of a call. */
    @Override
    public void close() {
        workers.keySet().forEach(this::end);
    }
}
