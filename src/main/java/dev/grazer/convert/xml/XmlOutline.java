package dev.grazer.convert.xml;

import dev.grazer.text.Heap;
import dev.grazer.text.UserFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The first pass over a large file. It builds no nodes, but finds the file's errors, and its large tags. */
final class XmlOutline {
    /**
     * A large tag that has child tags.
     *
     * @param firstChild the position of the first of them
     * @param end the position of its end tag
     * @param characters roughly its length in the file
     * @param repeatedNames the names that several of its children have, which therefore get numbers
     */
    record LargeTag(int firstChild, int end, long characters, Set<String> repeatedNames) {}

    /** One serves all tags of a depth in turn. */
    private static final class OpenTag {
        private final Set<String> names = new HashSet<>();
        private final Set<String> repeatedNames = new HashSet<>();
        private int start;
        private int firstChild;
        private long charactersBefore;
    }

    private final XMLStreamReader events;
    private final XmlTreeReader reader;
    private final long largestWhole = Heap.largestWholeFile();
    private final Map<Integer, LargeTag> largeTags = new HashMap<>();
    private final List<OpenTag> open = new ArrayList<>();
    private int depth;
    private long characters;

    private XmlOutline(XMLStreamReader events, UserFile file) {
        this.events = events;
        this.reader = new XmlTreeReader(events, file);
    }

    /** The large tags, by their position. */
    static Map<Integer, LargeTag> of(XMLStreamReader events, UserFile file) throws XMLStreamException {
        XmlOutline outline = new XmlOutline(events, file);
        while (events.hasNext()) {
            if (events.isStartElement()) {
                outline.enter();
            } else if (events.isEndElement()) {
                outline.leave();
            } else if (events.hasText()) {
                outline.characters += events.getTextLength();
            }
            outline.reader.advance();
        }
        return outline.largeTags;
    }

    private void enter() {
        XmlName name = reader.tagName();
        if (depth > 0) {
            OpenTag parent = open.get(depth - 1);
            if (parent.names.isEmpty()) {
                parent.firstChild = reader.position();
            }
            if (!parent.names.add(name.expanded())) {
                parent.repeatedNames.add(name.expanded());
            }
        }
        if (depth == open.size()) {
            open.add(new OpenTag());
        }
        OpenTag tag = open.get(depth++);
        tag.start = reader.position();
        tag.charactersBefore = characters;
        characters += 2L * name.local().length() + "<></>".length();
        for (int i = 0; i < events.getAttributeCount(); i++) {
            characters += events.getAttributeLocalName(i).length()
                    + events.getAttributeValue(i).length()
                    + " =''".length();
        }
    }

    private void leave() {
        OpenTag tag = open.get(--depth);
        long length = characters - tag.charactersBefore;
        if (length > largestWhole && !tag.names.isEmpty()) {
            largeTags.put(
                    tag.start, new LargeTag(tag.firstChild, reader.position(), length, Set.copyOf(tag.repeatedNames)));
        }
        tag.names.clear();
        tag.repeatedNames.clear();
    }
}
