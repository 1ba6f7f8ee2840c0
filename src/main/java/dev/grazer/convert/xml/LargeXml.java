package dev.grazer.convert.xml;

import dev.grazer.convert.Children;
import dev.grazer.convert.archive.PackedFiles;
import dev.grazer.convert.xml.XmlOutline.LargeTag;
import dev.grazer.element.Element;
import dev.grazer.text.Heap;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import dev.grazer.text.xml.XmlInputs;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * An XML file whose large tags give their children one at a time. All of them share one reader, which starts anew only
 * if a tag is visited twice. One thread uses it.
 */
final class LargeXml implements Closeable {
    private static final int ROOT_POSITION = 1;
    private static final String ONE_TAG = "one tag in it does not fit";

    private final UserFile file;
    private final Map<Integer, LargeTag> largeTags;
    private final List<XmlTag> tagsOfWholeTree = new ArrayList<>();
    private InputStream in = InputStream.nullInputStream();
    private @Nullable XmlTreeReader reader;

    LargeXml(UserFile file) throws IOException {
        this.file = file;
        try (InputStream content = PackedFiles.open(file)) {
            largeTags = XmlInputs.read(content, file.shown(), events -> XmlOutline.of(events, file));
        }
    }

    XmlTag root() throws IOException {
        LargeTag outline = largeTags.get(ROOT_POSITION);
        if (outline == null) {
            return XmlTreeReader.read(file);
        }
        try {
            XmlDocument document = new XmlDocument(this);
            XmlTag root = readerAt(ROOT_POSITION).streamedTag(document, outline);
            document.addChild(root);
            return root;
        } catch (XMLStreamException e) {
            throw XmlInputs.fault(file.shown(), e);
        } finally {
            close();
        }
    }

    /** The elements that the function makes of each child tag. A large child is a {@link StreamedTag} again. */
    Children children(StreamedTag parent, Function<XmlTag, List<Element>> elements) {
        return new ChildPass(parent, null, elements);
    }

    /** Like {@link #children}, but each child is read with all below it, for the given reason. */
    Children wholeChildren(StreamedTag parent, String whyHeld, Function<XmlTag, List<Element>> elements) {
        return new ChildPass(parent, whyHeld, elements);
    }

    /** The same tag in a tree of the whole file, which is read when first needed, for the given reason. */
    XmlTag inWholeTree(XmlTag tag, String whyHeld) {
        if (tagsOfWholeTree.isEmpty()) {
            if (largeTags.values().stream().anyMatch(large -> large.characters() > Heap.size() / 2)) {
                throw Heap.tooSmallFor(file.location(), whyHeld);
            }
            addWithDescendants(XmlTreeReader.read(file, whyHeld));
        }
        int index = Collections.binarySearch(tagsOfWholeTree, tag, NodeSets.DOCUMENT_ORDER);
        if (index < 0) {
            throw new InputException(file.location(), "has changed while it was read");
        }
        return tagsOfWholeTree.get(index);
    }

    private void addWithDescendants(XmlTag tag) {
        tagsOfWholeTree.add(tag);
        tag.childTags().forEach(this::addWithDescendants);
    }

    private XmlTreeReader readerAt(int position) throws IOException, XMLStreamException {
        XmlTreeReader current = reader;
        if (current == null || current.position() > position) {
            close();
            in = PackedFiles.open(file);
            current = new XmlTreeReader(XmlInputs.open(in, file.shown()), file);
            reader = current;
        }
        while (current.position() < position) {
            current.advance();
        }
        return current;
    }

    @Override
    public void close() throws IOException {
        reader = null;
        in.close();
    }

    private final class ChildPass implements Children {
        private final StreamedTag parent;
        private final @Nullable String whyWhole;
        private final Function<XmlTag, List<Element>> elementsOfChild;
        private final Map<String, Integer> namesakes = new HashMap<>();
        private Iterator<Element> elements = Collections.emptyIterator();
        private int position;

        ChildPass(StreamedTag parent, @Nullable String whyWhole, Function<XmlTag, List<Element>> elementsOfChild) {
            this.parent = parent;
            this.whyWhole = whyWhole;
            this.elementsOfChild = elementsOfChild;
            this.position = parent.outline().firstChild();
        }

        @Override
        public @Nullable Element next() throws IOException {
            try {
                while (!elements.hasNext() && position < parent.outline().end()) {
                    XmlTreeReader at = readerAt(position);
                    if (at.isAtTag()) {
                        elements = elementsOfChild.apply(numbered(child(at))).iterator();
                    } else {
                        position++;
                    }
                }
            } catch (XMLStreamException e) {
                throw XmlInputs.fault(file.shown(), e);
            }
            return elements.hasNext() ? elements.next() : null;
        }

        private XmlTag child(XmlTreeReader at) throws XMLStreamException {
            LargeTag large = largeTags.get(position);
            if (large != null && whyWhole == null) {
                position = large.end() + 1;
                return at.streamedTag(parent, large);
            }
            XmlTag child = at.wholeTag(parent, whyWhole == null ? ONE_TAG : whyWhole);
            position = at.position();
            return child;
        }

        private XmlTag numbered(XmlTag child) {
            String name = child.label().expanded();
            boolean isRepeated = parent.outline().repeatedNames().contains(name);
            child.setNumber(isRepeated ? namesakes.merge(name, 1, Integer::sum) : XmlTag.NO_NAMESAKE);
            return child;
        }
    }
}
