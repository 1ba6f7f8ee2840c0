package dev.grazer.scan.plugins;

import dev.grazer.convert.Children;
import dev.grazer.convert.Converter;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.HasTextContent;
import dev.grazer.element.Element;
import dev.grazer.transform.Transformer;
import dev.grazer.transform.TransformerType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts all that a plug-in offers behind its {@link PluginGuard}. */
final class GuardedTypes {
    private static final String RECORD_KEYS = "recordKeys";

    private GuardedTypes() {}

    static TransformerType of(TransformerType type, PluginGuard guard) {
        return new TransformerType(type.packageName(), type.spellings(), parameters -> {
            Transformer function =
                    guard.require("its factory", () -> type.factory().create(parameters));
            return (input, warnings) -> guard.require("apply", () -> function.apply(input, warnings));
        });
    }

    static ConverterType of(ConverterType type, PluginGuard guard) {
        return new ConverterType(
                type.packageName(),
                type.names(),
                node -> guarded(
                        guard.require("its factory", () -> type.factory().create(node)), guard));
    }

    /** A proxy, so that no method of the interface can be forgotten. */
    private static Converter<?> guarded(Converter<?> converter, PluginGuard guard) {
        // Asked now, while a failure can still be put down to the node.
        guard.require("elementType", converter::elementType);
        Optional<Set<String>> keys = guard.require(RECORD_KEYS, () -> statedKeys(converter));
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getName().equals(RECORD_KEYS)) {
                return keys;
            }
            Object result = method.getReturnType() == void.class
                    ? guard.call(() -> method.invoke(converter, arguments))
                    : guard.require(method.getName(), () -> method.invoke(converter, arguments));
            return result instanceof Children children ? new GuardedChildren(children, guard) : result;
        };
        Class<?>[] interfaces = Stream.of(Converter.class, HasTextContent.class)
                .filter(type -> type.isInstance(converter))
                .toArray(Class<?>[]::new);
        return (Converter<?>) Proxy.newProxyInstance(Converter.class.getClassLoader(), interfaces, handler);
    }

    /** What a built-in says of its own records does not cover what an extension adds. */
    private static Optional<Set<String>> statedKeys(Converter<?> converter) throws NoSuchMethodException {
        Class<?> type = converter.getClass();
        boolean inherited = !PluginGuard.isOwn(type)
                && PluginGuard.isOwn(type.getMethod(RECORD_KEYS).getDeclaringClass());
        return inherited ? Optional.empty() : converter.recordKeys();
    }

    private record GuardedChildren(Children children, PluginGuard guard) implements Children {
        @Override
        public @Nullable Element next() {
            return guard.call(() -> Optional.ofNullable(children.next())).orElse(null);
        }

        @Override
        public int count() {
            return guard.call(children::count);
        }

        @Override
        public void close() {
            guard.call(() -> {
                children.close();
                return children;
            });
        }
    }
}
