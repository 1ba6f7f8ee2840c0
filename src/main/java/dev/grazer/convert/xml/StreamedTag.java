package dev.grazer.convert.xml;

/** A large tag. It holds its attributes and its text; its child tags stay in the file, for {@link LargeXml} to read. */
final class StreamedTag extends XmlTag {
    private final XmlOutline.LargeTag outline;

    StreamedTag(XmlTag parent, int order, XmlName label, Namespaces namespaces, XmlOutline.LargeTag outline) {
        super(parent, order, label, namespaces);
        this.outline = outline;
    }

    XmlOutline.LargeTag outline() {
        return outline;
    }
}
