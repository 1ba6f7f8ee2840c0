package dev.grazer.scan.plugins;

import dev.grazer.cfood.Registrable;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.header.HeaderFormat;
import dev.grazer.convert.header.HeaderInput;
import dev.grazer.convert.instrument.InstrumentConverters;
import dev.grazer.text.Digest;
import dev.grazer.text.value.MappingValue;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** Finds the formats that plug-ins add to {@code InstrumentFile}. Nothing is searched until a node needs them. */
public final class HeaderPlugins {
    private HeaderPlugins() {}

    /** The formats on the class path and in the jars that the command line names. */
    public static List<HeaderFormat> formats() {
        return formats(new PluginJars(PluginSearch.current().places(), new Digest()));
    }

    /** The type as it is; or, if it is {@code InstrumentFile}, one that also knows the formats in these jars. */
    static ConverterType extend(ConverterType type, PluginJars jars) {
        if (!type.packageName().equals(Registrable.BUILT_IN) || !type.names().contains(InstrumentConverters.TYPE)) {
            return type;
        }
        return ConverterType.builtIn(
                node -> new InstrumentConverters(formats(jars))
                        .converters()
                        .get(0)
                        .factory()
                        .create(node),
                InstrumentConverters.TYPE);
    }

    private static List<HeaderFormat> formats(PluginJars jars) {
        List<HeaderFormat> formats = new ArrayList<>();
        ClassLoader own = HeaderFormat.class.getClassLoader();
        for (HeaderFormat format : ServiceLoader.load(HeaderFormat.class, own)) {
            formats.add(
                    new GuardedFormat(format, new PluginGuard(format.getClass().getName(), own)));
        }
        for (PluginJars.Provider provider : jars.providers(HeaderFormat.class)) {
            PluginGuard guard = provider.guard();
            formats.add(new GuardedFormat(guard.call(() -> provider.create(HeaderFormat.class)), guard));
        }
        return formats;
    }

    private record GuardedFormat(HeaderFormat format, PluginGuard guard) implements HeaderFormat {
        @Override
        public String name() {
            return guard.require("name", format::name);
        }

        @Override
        public boolean recognises(byte[] start) {
            return guard.call(() -> format.recognises(start));
        }

        @Override
        public MappingValue read(HeaderInput input) {
            return guard.require("read", () -> format.read(input));
        }
    }
}
