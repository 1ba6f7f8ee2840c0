package dev.grazer.convert.table.workbook;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The relationships from one part of an Office document to others. */
final class PartLinks {
    record Link(String type, String target) {}

    private final Map<String, Link> byId = new LinkedHashMap<>();

    /** The empty name stands for the package. */
    PartLinks(Parts parts, String part, MemoryBudget budget) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        if (parts.has(list)) {
            Tags tags = parts.open(list);
            for (; tags.nextChild("Relationship"); tags.skip()) {
                String type = tags.attribute("Type");
                Link link =
                        new Link(type.substring(type.lastIndexOf('/') + 1), resolve(folder, tags.attribute("Target")));
                budget.spendEntry(tags.attribute("Id"), link.type(), link.target());
                byId.put(tags.attribute("Id"), link);
            }
            tags.finish();
        }
    }

    Optional<Link> withId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    Optional<String> targetOf(String type) {
        return byId.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::target)
                .findFirst();
    }

    private static String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }
}
