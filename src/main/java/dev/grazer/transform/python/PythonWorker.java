package dev.grazer.transform.python;

import dev.grazer.text.InputException;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.Reference;
import dev.grazer.text.value.Value;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Runs the Python functions and classes of one loaded cfood. They share a process and take turns, as they were written to expect. */
public final class PythonWorker {
    public static final String WHERE_TO_PUT_IT =
            "put the module into plugins/ beside the cfood or on PYTHONPATH, or choose a Python with GRAZER_PYTHON";

    /** What can be asked. The module grazer_worker.py says which function answers. */
    public enum Request {
        SOURCES('s'),
        CALL('c'),
        IS_INSTALLED('i'),
        TAKES_PLAIN_ELEMENTS('p'),
        DEFINE('d'),
        RUN('r');

        final char letter;

        Request(char letter) {
            this.letter = letter;
        }
    }

    private final Python python;
    private final Path cfood;
    private final Path workingDirectory;
    private final List<Path> folders;
    private volatile boolean started;

    PythonWorker(Python python, Path cfood, Path workingDirectory, List<Path> folders) {
        this.python = python;
        this.cfood = cfood;
        this.workingDirectory = workingDirectory;
        this.folders = List.copyOf(folders);
    }

    /** Has the process to itself for some requests. It is a new one if the last has died. */
    public synchronized <T> T with(Function<PythonProcess, T> requests) {
        started = true;
        return requests.apply(python.processOf(this));
    }

    /** A request in which records only pass through. */
    public Value ask(Request request, Value... arguments) {
        return with(process -> process.ask(request, ListValue.of(arguments), new PassingRecords()));
    }

    /** Whether the value stands for an object in Python. This starts no process. */
    boolean holdsObjectFor(Value value) {
        return started && with(process -> process.holdsObjectFor(value));
    }

    /** A failure to import, with advice if the module was not found. */
    public static InputException notImported(String subject, InputException failure) {
        String advice = failure.problem().contains("ModuleNotFoundError") ? "; " + WHERE_TO_PUT_IT : "";
        return new InputException(null, subject + " " + failure.problem() + advice, failure);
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

    /** A record is its place in a list that stays here. */
    private static final class PassingRecords implements PythonPeer {
        private final List<Reference> records = new ArrayList<>();

        @Override
        public int numberOf(Reference record) {
            records.add(record);
            return records.size() - 1;
        }

        @Override
        public Reference recordWith(int number) {
            if (number >= records.size()) {
                throw new InputException("returned a record of an earlier call");
            }
            return records.get(number);
        }

        @Override
        public Reference newRecord(int number, String key) {
            throw new InputException("made a record, which only a converter can");
        }

        @Override
        public Value answer(Value question) {
            throw new InputException("looked into a record, which only a converter can");
        }
    }
}
