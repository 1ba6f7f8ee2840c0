package dev.grazer.convert.xml;

/**
 * The name of a tag or attribute. A prefix or namespace that is absent is the empty text.
 *
 * @param expanded what patterns see: {@code {uri}local}, or only the local name
 */
record XmlName(String prefix, String uri, String local, String expanded) {
    static final XmlName NONE = plain("");

    static XmlName of(String prefix, String uri, String local) {
        return new XmlName(prefix, uri, local, uri.isEmpty() ? local : "{" + uri + "}" + local);
    }

    static XmlName plain(String local) {
        return of("", "", local);
    }

    String written() {
        return prefix.isEmpty() ? local : prefix + ":" + local;
    }
}
