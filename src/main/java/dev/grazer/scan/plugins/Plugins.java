package dev.grazer.scan.plugins;

import dev.grazer.cfood.Cfood;
import dev.grazer.cfood.Registry;
import dev.grazer.convert.ConverterPlugin;
import dev.grazer.convert.ConverterType;
import dev.grazer.convert.python.PythonClasses;
import dev.grazer.text.Digest;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.transform.TransformerPlugin;
import dev.grazer.transform.TransformerType;
import dev.grazer.transform.python.PythonFunctions;
import dev.grazer.transform.python.PythonWorker;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Finds what one cfood can name: on the class path, in plug-in jars, and in the user's Python. */
public final class Plugins {
    private static final String FOLDER = "plugins";

    private final Cfood cfood;
    private final Digest setup;
    private final PluginJars jars;
    private final PythonFunctions python;
    private final PythonClasses classes;

    /** The code that is found goes into {@code setup}. */
    public Plugins(Cfood cfood, Path workingDirectory, Digest setup) {
        this.cfood = cfood;
        this.setup = setup;
        PluginSearch search = PluginSearch.current();
        List<UserFile> places = new ArrayList<>(search.places());
        UserFile beside = cfood.file().sibling(FOLDER);
        if (Files.isDirectory(beside.path())) {
            places.add(beside);
        }
        jars = new PluginJars(places, setup);
        List<Path> folders =
                places.stream().map(UserFile::path).filter(Files::isDirectory).toList();
        PythonWorker worker = search.python().workerFor(cfood.file().path(), workingDirectory, folders);
        python = new PythonFunctions(worker);
        classes = new PythonClasses(worker, cfood);
    }

    public Registry<ConverterType> types(Warnings warnings) {
        List<ConverterType> offered = offered(ConverterPlugin.class, ConverterPlugin::converters, GuardedTypes::of);
        offered.replaceAll(type -> HeaderPlugins.extend(type, jars));
        return classes.registry(offered, warnings);
    }

    public Registry<TransformerType> functions(Warnings warnings) {
        return new Registry<>(
                "function",
                offered(TransformerPlugin.class, TransformerPlugin::transformers, GuardedTypes::of).stream()
                        .map(python::takingObjects)
                        .toList(),
                cfood.transformers(),
                wanted -> python.find(wanted.packageName(), wanted.member(), setup),
                warnings);
    }

    private <P, T> List<T> offered(
            Class<P> service, Function<P, List<T>> things, BiFunction<T, PluginGuard, T> guarding) {
        List<T> offered = new ArrayList<>();
        for (P plugin : ServiceLoader.load(service, service.getClassLoader())) {
            PluginGuard guard = new PluginGuard(plugin.getClass().getName(), service.getClassLoader());
            boolean builtIn = PluginGuard.isOwn(plugin.getClass());
            things.apply(plugin).forEach(thing -> offered.add(builtIn ? thing : guarding.apply(thing, guard)));
        }
        for (PluginJars.Provider provider : jars.providers(service)) {
            PluginGuard guard = provider.guard();
            guard.call(() -> List.copyOf(things.apply(provider.create(service))))
                    .forEach(thing -> offered.add(guarding.apply(thing, guard)));
        }
        return offered;
    }
}
