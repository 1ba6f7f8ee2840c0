package dev.grazer.sync.plan;

import java.util.List;

/**
 * What a crawl refuses to write, in any mode. A type protects the entities that have it as a direct parent.
 *
 * @param noInsert the types of which none may be inserted
 * @param noUpdate the types of which none may be changed
 * @param uniqueNames whether an entity may not be written with a name that another one has
 */
public record Guards(List<String> noInsert, List<String> noUpdate, boolean uniqueNames) {
    public static final Guards NONE = new Guards(List.of(), List.of(), false);

    public Guards {
        noInsert = List.copyOf(noInsert);
        noUpdate = List.copyOf(noUpdate);
    }
}
