package dev.grazer.scan.lanes;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.RecordObserver;
import dev.grazer.convert.Scope;
import dev.grazer.element.ElementPath;
import dev.grazer.scan.trace.ScanTrace;
import dev.grazer.text.value.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends the steps of a traced scan down the lanes, which put them in sequential order. */
public final class Tracer implements RecordObserver {
    private record Running(Lane lane, ElementPath path, CfoodNode node) {}

    // A record does not know which node changes it, but the thread does.
    private static final ThreadLocal<Deque<Running>> RUNNING = ThreadLocal.withInitial(ArrayDeque::new);

    public void met(Lane lane, ElementPath path) {
        tell(lane, trace -> trace.met(path));
    }

    public void missed(Lane lane, ElementPath path, CfoodNode node, @Nullable String failedPattern) {
        tell(lane, trace -> trace.missed(path, node, failedPattern));
    }

    /** Until {@link #leave}, what this thread does to records is this node's doing. */
    public void enter(Lane lane, ElementPath path, CfoodNode node) {
        RUNNING.get().push(new Running(lane, path, node));
        tell(lane, trace -> trace.matched(path, node));
    }

    public void leave() {
        RUNNING.get().pop();
    }

    public void bound(Scope scope) {
        Running running = RUNNING.get().element();
        Map<String, Value> variables = new TreeMap<>(scope.ownVariables());
        for (String name : List.of(running.node().name(), running.node().name() + ".path")) {
            Value value = scope.own(name);
            if (value != null) {
                variables.put(name, value);
            }
        }
        tell(running.lane(), trace -> trace.bound(running.path(), variables));
    }

    public void failed(Lane lane, ElementPath path, RuntimeException fault) {
        tell(lane, trace -> trace.failed(path, String.valueOf(fault.getMessage())));
    }

    @Override
    public void made(RecordDraft record) {
        Running running = RUNNING.get().element();
        tell(running.lane(), trace -> trace.made(running.path(), record));
    }

    @Override
    public void changed(RecordDraft record, Change change) {
        Running running = RUNNING.get().element();
        tell(running.lane(), trace -> trace.changed(running.path(), running.node(), record, change));
    }

    private static void tell(Lane lane, Consumer<ScanTrace> step) {
        lane.add(new ScanEvent.Step(step));
    }
}
