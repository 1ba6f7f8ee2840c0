package dev.grazer.scan.trace;

import dev.grazer.cfood.Cfood;
import dev.grazer.cfood.CfoodNode;
import dev.grazer.convert.RecordDraft;
import dev.grazer.convert.RecordObserver;
import dev.grazer.element.ElementPath;
import dev.grazer.text.value.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Is told each step of a scan, on the thread that started it and in the order of a sequential scan. Each call is about
 * the element that was last met at that depth.
 */
public interface ScanTrace {
    /** A scan begins. What an earlier one told no longer counts. */
    void begin(Cfood cfood);

    default void met(ElementPath path) {}

    /**
     * A node has not matched.
     *
     * @param failedPattern what the try ended with; null if the node takes no element of this kind
     */
    default void missed(ElementPath path, CfoodNode node, @Nullable String failedPattern) {}

    default void matched(ElementPath path, CfoodNode node) {}

    /** The variables of the node that matched last, once it has made its records. */
    default void bound(ElementPath path, Map<String, Value> variables) {}

    default void made(ElementPath path, RecordDraft record) {}

    default void changed(ElementPath path, CfoodNode node, RecordDraft record, RecordObserver.Change change) {}

    default void failed(ElementPath path, String fault) {}
}
