package dev.grazer.wire;

import dev.grazer.entity.Version;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** The element {@code Version}. */
final class VersionXml {
    private static final String PREDECESSOR = "Predecessor";
    private static final String SUCCESSOR = "Successor";

    private VersionXml() {}

    static Version read(Tag tag) throws XMLStreamException {
        String id = tag.text("id");
        String date = tag.attribute("date");
        String username = tag.attribute("username");
        boolean isHead = tag.isTrue("head");
        List<Version> predecessors = new ArrayList<>();
        List<Version> successors = new ArrayList<>();
        while (tag.nextChild()) {
            switch (tag.name()) {
                case PREDECESSOR -> predecessors.add(read(tag));
                case SUCCESSOR -> successors.add(read(tag));
                default -> tag.skip();
            }
        }
        return new Version(id, date, username, isHead, predecessors, successors);
    }

    static void write(XmlOutput out, Version version, boolean isComplete) {
        write(out, "Version", version, isComplete);
    }

    private static void write(XmlOutput out, String tag, Version version, boolean isComplete) {
        out.start(tag)
                .attribute("id", version.id())
                .attribute("date", version.date())
                .attribute("username", version.username())
                .attribute("head", version.isHead() ? "true" : null)
                .attribute("completeHistory", isComplete ? "true" : null);
        version.predecessors().forEach(predecessor -> write(out, PREDECESSOR, predecessor, false));
        version.successors().forEach(successor -> write(out, SUCCESSOR, successor, false));
        out.end();
    }
}
