package dev.grazer.transform.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;

/** The user's Python, and the workers that run in it. None is started before a cfood needs it. */
public final class Python implements AutoCloseable {
    private static final String VARIABLE = "GRAZER_PYTHON";
    private static final List<String> MODULES = List.of(
            "wire", "functions", "records", "reads", "elements", "traits", "state", "registry", "classes", "worker");

    private final Map<String, String> environment;
    private final Map<PythonWorker, PythonProcess> processes = new ConcurrentHashMap<>();

    /** Workers get these variables on top of those of this process. */
    public Python(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    /**
     * The worker for a cfood that is being loaded. The processes of its earlier loads end, so that they neither pile
     * up nor hold on to old code.
     *
     * @param folders where modules are looked for after Python's own path
     */
    public PythonWorker workerFor(Path cfood, Path workingDirectory, List<Path> folders) {
        Path owner = cfood.toAbsolutePath().normalize();
        for (PythonWorker earlier : processes.keySet()) {
            if (earlier.cfood().equals(owner)) {
                earlier.betweenCalls(() -> end(earlier));
            }
        }
        return new PythonWorker(this, owner, workingDirectory, folders);
    }

    /** The worker's process, which is replaced if it has died. */
    PythonProcess processOf(PythonWorker worker) {
        PythonProcess process = processes.get(worker);
        if (process == null || !process.isUsable()) {
            end(worker);
            process = start(worker);
            processes.put(worker, process);
        }
        return process;
    }

    private PythonProcess start(PythonWorker worker) {
        String given = environment.getOrDefault(VARIABLE, "");
        String program = given.isBlank() ? "python3" : given;
        try {
            List<String> words = new ArrayList<>(List.of(program, "-c", source("start")));
            worker.folders().forEach(folder -> words.add(folder.toAbsolutePath().toString()));
            ProcessBuilder command = new ProcessBuilder(words)
                    .directory(worker.workingDirectory().toAbsolutePath().toFile())
                    .redirectError(ProcessBuilder.Redirect.INHERIT);
            command.environment().putAll(environment);
            return new PythonProcess(command, modules());
        } catch (IOException e) {
            throw new InputException(
                    null,
                    "could not be started as " + Messages.quote(program) + "; install it, or set " + VARIABLE
                            + " to its program",
                    e);
        }
    }

    /** The worker's modules as a line of JSON, each after those that it imports. */
    private static byte[] modules() throws IOException {
        StringJoiner json = new StringJoiner(",", "[", "]\n");
        for (String module : MODULES) {
            char[] quoted = JsonStringEncoder.getInstance().quoteAsString(source("grazer_" + module));
            json.add("[\"grazer_" + module + "\",\"" + new String(quoted) + "\"]");
        }
        return json.toString().getBytes(UTF_8);
    }

    private static String source(String module) throws IOException {
        try (InputStream in = requireNonNull(Python.class.getResourceAsStream(module + ".py"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private void end(PythonWorker worker) {
        PythonProcess process = processes.remove(worker);
        if (process != null) {
            process.end();
        }
    }

    /** Ends all workers, also in the middle of a call. */
    @Override
    public void close() {
        processes.keySet().forEach(this::end);
    }
}
