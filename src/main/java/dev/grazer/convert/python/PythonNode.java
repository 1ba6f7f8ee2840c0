package dev.grazer.convert.python;

import dev.grazer.convert.Children;
import dev.grazer.convert.Match;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.Scope;
import dev.grazer.convert.python.ClassTraits.Step;
import dev.grazer.element.Element;
import dev.grazer.element.PathElement;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.ListValue;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.NullValue;
import dev.grazer.text.value.Value;
import dev.grazer.transform.python.PythonWorker;
import dev.grazer.transform.python.PythonWorker.Request;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The instance of a Python class that serves one node. It is made anew in each new process, and on request. */
final class PythonNode {
    /** Python keeps the latest element of so many threads. */
    private static final int THREADS = 256;

    private final PythonClasses classes;
    private final Value number;
    private final String title;
    private final ListValue definition;
    private final Path workingDirectory;
    private final Set<String> keysInUse = new HashSet<>();
    private final ClassTraits traits;
    private @Nullable RecordMirror definedIn;
    private final AtomicReferenceArray<@Nullable Element> elements = new AtomicReferenceArray<>(THREADS);
    private volatile boolean redefined;
    private boolean used;

    PythonNode(PythonClasses classes, int number, String title, ListValue definition, Path workingDirectory) {
        this.classes = classes;
        this.number = Value.of(number);
        this.title = "the Python class " + title;
        this.definition = new ListValue(Stream.concat(Stream.of(this.number), definition.items().stream())
                .toList());
        this.workingDirectory = workingDirectory;
        try {
            traits = ClassTraits.of(classes.with(this::define));
        } catch (InputException e) {
            throw PythonWorker.notImported(this.title, e);
        }
    }

    ClassTraits traits() {
        return traits;
    }

    /** Whether the instance has changed its own definition since it was set up. */
    boolean isRedefined() {
        return redefined;
    }

    /** Whether Python has this element, and so may have changed it. */
    @SuppressWarnings("ReferenceEquality") // An equal element is another object in Python.
    boolean holds(Element candidate) {
        return elements.get(thread()) == candidate;
    }

    private static int thread() {
        return (int) (Thread.currentThread().getId() % THREADS);
    }

    void startAfresh() {
        if (used) {
            definedIn = null;
            redefined = false;
        }
    }

    private PythonReply define(RecordMirror mirror) {
        PythonReply reply = mirror.ask(Request.DEFINE, definition, null, keysInUse);
        definedIn = mirror;
        used = false;
        IntStream.range(0, THREADS).forEach(thread -> elements.set(thread, null));
        return reply;
    }

    boolean matches(Element tried, Match match) {
        PythonReply reply = run(List.of(Step.MATCH), tried, null, false);
        reply.paths("opened").forEach(match::dependOn);
        if (tried instanceof PathElement entry && !entry.temporary()) {
            match.dependOn(entry.file().path());
        }
        if (reply.says("keepsState")) {
            match.markUnrepeatable();
        }
        MappingValue variables = reply.result().orElse(null);
        if (variables == null) {
            return match.reject(title + " does not take it");
        }
        for (int i = 0; i < variables.size(); i++) {
            match.set(variables.name(i), variables.value(i));
        }
        return true;
    }

    /** Runs the steps in one call. There are children if one step made them, and Python did not scan them itself. */
    Children run(List<Step> steps, Element matched, Scope scope) {
        boolean usesScope = steps.stream()
                .anyMatch(step -> step == Step.CHILDREN ? traits.childrenUseScope() : step != Step.CLEANUP);
        PythonReply reply = run(steps, matched, scope, usesScope);
        reply.forEachEntry("bound", (key, record) -> bind(key, record, scope));
        reply.forEachEntry("variables", scope::set);
        if (usesScope) {
            holdRecordsOpen(reply, scope);
        }
        reply.paths("opened").forEach(scope::dependOn);
        if (reply.says("keepsState")) {
            scope.markUnrepeatable();
        }
        List<Value> children = reply.result()
                .map(result -> new PythonReply(result).items("elements"))
                .orElse(List.of());
        return classes.elements().children(children, scope.path().source(), workingDirectory, traits.yieldsRows());
    }

    /** The class may come back to its records: by what it remembers, or through an outer record that refers to them. */
    private void holdRecordsOpen(PythonReply reply, Scope scope) {
        List<RecordDraft> changed = reply.items("changes").stream()
                .map(change -> (RecordDraft) ((ListValue) change).items().get(0))
                .toList();
        if (traits.canRemember() || !new HashSet<>(scope.madeRecords()).containsAll(changed)) {
            (traits.canRemember() ? scope.visibleRecords() : scope.madeRecords()).forEach(RecordDraft::holdOpen);
        }
    }

    private void bind(String key, Value record, Scope scope) {
        if (record instanceof RecordDraft draft) {
            scope.replaceRecord(key, draft);
        } else if (record.isNull()) {
            Optional.ofNullable(scope.record(key)).ifPresent(scope::dropRecord);
        } else {
            throw new InputException(title + " put " + Messages.quote(record.text()) + " among the records, as " + key);
        }
    }

    private PythonReply run(List<Step> steps, Element subject, @Nullable Scope scope, boolean sendsScope) {
        try {
            return classes.with(mirror -> {
                if (!mirror.equals(definedIn)) {
                    define(mirror);
                }
                ListValue arguments = ListValue.of(
                        number,
                        new ListValue(steps.stream()
                                .<Value>map(step -> Value.of(step.method()))
                                .toList()),
                        Value.of(thread()),
                        holds(subject) ? NullValue.NULL : classes.elements().forPython(subject),
                        sendsScope && scope != null ? RecordMirror.stores(scope) : NullValue.NULL,
                        sendsScope && scope != null ? mirror.offers(keysInUse, scope) : ListValue.of());
                elements.set(thread(), subject);
                used = true;
                PythonReply reply = mirror.ask(Request.RUN, arguments, scope, keysInUse);
                redefined |= reply.says("redefined");
                return reply;
            });
        } catch (InputException e) {
            throw new InputException(null, title + " " + e.problem(), e);
        }
    }
}
