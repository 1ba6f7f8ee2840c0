package dev.grazer.convert;

import dev.grazer.cfood.Registry;
import dev.grazer.element.Element;
import dev.grazer.text.InputException;
import java.io.IOException;
import java.util.List;
import java.util.ServiceLoader;

/**
 * Extends any built-in, by its type name: each method does what the built-in does until it is overridden.
 *
 * @param <E> the elements that the built-in works on, or a narrower kind
 */
public abstract class ExtendedConverter<E extends Element> implements Converter<E> {
    private final Class<E> elementType;
    private final Converter<? super E> builtIn;

    /** Lets the built-in of this {@code type}, such as "CSVTableConverter", read its settings from the node. */
    protected ExtendedConverter(NodeSettings node, String type, Class<E> elementType) {
        List<ConverterType> offered =
                ServiceLoader.load(ConverterPlugin.class, ConverterPlugin.class.getClassLoader()).stream()
                        .flatMap(plugin -> plugin.get().converters().stream())
                        .toList();
        Registry<ConverterType> types = new Registry<>("type", offered, List.of(), node.warnings());
        this.elementType = elementType;
        this.builtIn = accepting(elementType, types.get(type).factory().create(node), type);
    }

    @SuppressWarnings("unchecked") // The converter's own elementType is checked instead.
    private static <E extends Element> Converter<? super E> accepting(
            Class<E> wanted, Converter<?> converter, String type) {
        if (!converter.elementType().isAssignableFrom(wanted)) {
            throw new InputException(
                    type + " works on " + converter.elementType().getName() + ", not on " + wanted.getName());
        }
        return (Converter<? super E>) converter;
    }

    @Override
    public Class<E> elementType() {
        return elementType;
    }

    @Override
    public boolean accepts(E element) {
        return builtIn.accepts(element);
    }

    @Override
    public boolean matches(E element, Match match) {
        return builtIn.matches(element, match);
    }

    @Override
    public void makeRecords(E element, Scope scope) {
        builtIn.makeRecords(element, scope);
    }

    @Override
    public void afterRecords(E element, Scope scope) {
        builtIn.afterRecords(element, scope);
    }

    @Override
    public Children children(E element, Scope scope) throws IOException {
        return builtIn.children(element, scope);
    }

    @Override
    public List<OwnRecord> ownRecords() {
        return builtIn.ownRecords();
    }

    @Override
    public boolean isRepeatable() {
        return builtIn.isRepeatable();
    }

    @Override
    public boolean tiesChildrenTogether() {
        return builtIn.tiesChildrenTogether();
    }
}
