package dev.grazer.convert;

import dev.grazer.cfood.CfoodNode;
import dev.grazer.element.Directories;
import dev.grazer.element.ElementPath;
import dev.grazer.element.FileElement;
import dev.grazer.element.PathElement;
import dev.grazer.entity.Origin;
import dev.grazer.entity.Role;
import dev.grazer.text.Messages;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.Template;
import dev.grazer.text.UserFile;
import dev.grazer.text.value.Value;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The variables and records that one node sees at one element: its own, and those of the scopes around it.
 *
 * <p>One thread fills a scope. Once its children are being scanned it no longer changes, so other threads may read it.
 */
public final class Scope implements Template.Variables, Directories.LinkListener {
    static final String PATH_SUFFIX = ".path";

    private static final String OLD_PATH_SUFFIX = "_path";

    private final @Nullable Scope outer;
    private final CfoodNode node;
    private final ElementPath path;
    private final ScanContext scan;
    private final Bindings<Value> variables = new Bindings<>();
    private @Nullable Bindings<RecordDraft> records;
    private List<RecordDraft> made = List.of();
    private List<RecordDraft> heldFromInside = List.of();
    private @Nullable Origin origin;

    public Scope(@Nullable Scope outer, CfoodNode node, ElementPath path, ScanContext scan) {
        this.outer = outer;
        this.node = node;
        this.path = path;
        this.scan = scan;
    }

    public ElementPath path() {
        return path;
    }

    /** The data file and the node, as noted with each value that is set here. */
    public Origin origin() {
        if (origin == null) {
            origin = new Origin(path.source().file().shown(), node.path());
        }
        return origin;
    }

    /** Sets a variable of this scope, which hides an outer one of that name. */
    public void set(String name, Value value) {
        variables.put(name, value);
    }

    @Override
    public @Nullable Value lookUp(String name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Value value = scope.own(name);
            if (value != null) {
                return value;
            }
        }
        return name.endsWith(OLD_PATH_SUFFIX)
                ? lookUp(name.substring(0, name.length() - OLD_PATH_SUFFIX.length()) + PATH_SUFFIX)
                : null;
    }

    /** A variable of this very scope, or null. The node's two path variables are only built when they are used. */
    public @Nullable Value own(String name) {
        Value value = variables.get(name);
        if (value != null || !name.startsWith(node.name())) {
            return value;
        }
        if (name.length() == node.name().length()) {
            return Value.of(path.toString());
        }
        boolean isPathOnDisk =
                name.length() == node.name().length() + PATH_SUFFIX.length() && name.endsWith(PATH_SUFFIX);
        return isPathOnDisk && path.element() instanceof PathElement file ? Value.of(file.pathOnDisk()) : null;
    }

    /** The scope around this one; null at the top. */
    public @Nullable Scope outer() {
        return outer;
    }

    /** The variables of this very scope, the node's path variables included. */
    public Map<String, Value> ownVariablesWithPaths() {
        Map<String, Value> all = ownVariables();
        for (String name : List.of(node.name(), node.name() + PATH_SUFFIX)) {
            all.computeIfAbsent(name, this::own);
        }
        return all;
    }

    /** The records that have a key in this very scope. */
    public Map<String, RecordDraft> ownRecords() {
        return records == null ? Map.of() : records.toMap();
    }

    /** The variables that were set in this very scope. */
    public Map<String, Value> ownVariables() {
        return variables.toMap();
    }

    @Override
    public void unknown(String name) {
        Set<String> known = new TreeSet<>();
        for (Scope scope = this; scope != null; scope = scope.outer) {
            known.add(scope.node.name());
            known.addAll(scope.ownVariables().keySet());
        }
        warnOfNode("the variable " + Messages.quote(name) + " is not defined, so it stays as written"
                + Messages.didYouMean(name, known));
    }

    /** The record with this key, made here or further out; null if there is none. */
    public @Nullable RecordDraft record(String key) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            RecordDraft record = scope.records == null ? null : scope.records.get(key);
            if (record != null) {
                return record;
            }
        }
        return null;
    }

    /** Makes a record without parents, and the variable that holds it. It is finished when this scope closes. */
    public RecordDraft makeRecord(String key, Role role) {
        RecordDraft record = makeUnboundRecord(key, role);
        bind(key, record);
        return record;
    }

    /** Makes a record that no key and no variable stands for. The key is only what messages call it. */
    public RecordDraft makeUnboundRecord(String key, Role role) {
        RecordDraft record = new RecordDraft(key, role, path, origin(), scan.observer());
        if (made.isEmpty()) {
            made = new ArrayList<>(2);
        }
        made.add(record);
        return record;
    }

    /** Takes a record that was made in this very scope out of the result, unless another that was made here refers to it. */
    public void dropRecord(RecordDraft dropped) {
        if (made.contains(dropped) && made.stream().noneMatch(record -> record.refersTo(dropped))) {
            made.remove(dropped);
        }
    }

    /** Lets a key stand for another record. The one before is dropped, unless a record made here refers to it. */
    public void replaceRecord(String key, RecordDraft replacement) {
        RecordDraft before = record(key);
        bind(key, replacement);
        if (before != null && !before.equals(replacement)) {
            dropRecord(before);
        }
    }

    private void bind(String key, RecordDraft record) {
        if (records == null) {
            records = new Bindings<>();
        }
        records.put(key, record);
        set(key, record);
    }

    /** The records that were made in this very scope, in order. */
    public List<RecordDraft> madeRecords() {
        return made;
    }

    /** For the scan, once the subtree is done: gives the records that are finished now, and hands the others outwards. */
    public List<RecordDraft> close(boolean endsUnit) {
        if (heldFromInside.isEmpty() && !holdsAnyOpen()) {
            return made;
        }
        List<RecordDraft> finished = new ArrayList<>();
        for (List<RecordDraft> group : List.of(heldFromInside, made)) {
            for (RecordDraft record : group) {
                if (record.isHeldOpen() && !endsUnit && outer != null) {
                    outer.hold(record);
                } else {
                    record.finish();
                    finished.add(record);
                }
            }
        }
        return finished;
    }

    private boolean holdsAnyOpen() {
        for (int i = 0; i < made.size(); i++) {
            if (made.get(i).isHeldOpen()) {
                return true;
            }
        }
        return false;
    }

    private void hold(RecordDraft record) {
        if (heldFromInside.isEmpty()) {
            heldFromInside = new ArrayList<>();
        }
        heldFromInside.add(record);
    }

    /** The records of this scope and of those around it, from the inside out. */
    public List<RecordDraft> visibleRecords() {
        List<RecordDraft> visible = new ArrayList<>();
        for (Scope scope = this; scope != null; scope = scope.outer) {
            visible.addAll(scope.made);
        }
        return visible;
    }

    /** Says that another file is about to be read, or looked for, so that a change to it is noticed by the next crawl. */
    public void dependOn(Path file) {
        scan.dependOn(file);
    }

    @Override
    public void unreachable(UserFile link, IOException cause) {
        scan.unreachable(link, cause);
    }

    /** Says that the result depends on more than files, so that the next crawl does not skip this unit. */
    public void markUnrepeatable() {
        scan.markUnrepeatable();
    }

    /** The file that the node of this name matched, if it is this node or one further out. */
    public @Nullable PathElement fileMatchedBy(String nodeName) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.node.name().equals(nodeName)) {
                return scope.path.element() instanceof FileElement file ? file : null;
            }
        }
        return null;
    }

    /** Warns of something in the data, and names the data file and the node. */
    @Override
    public void warn(String message) {
        scan.warn(path.source().file().location(), message + " (node " + node.path() + ")");
    }

    @Override
    public void warn(SourceLocation where, String message) {
        scan.warn(where, message);
    }

    /** Warns of something in the cfood, which is the same for every data file. */
    public void warnOfNode(String message) {
        scan.warn(node.where(), node.path() + ": " + message);
    }
}
