package dev.grazer.cli;

import dev.grazer.scan.plugins.PluginSearch;
import dev.grazer.text.UserFile;
import dev.grazer.transform.python.Python;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Where every command looks for plug-ins and Python functions. */
final class PluginOptions {
    private static final String VARIABLE = "GRAZER_PLUGINS";

    private final Set<String> places = new LinkedHashSet<>();

    /** A setter, since a field would lose what stands before the command's name. */
    @Option(
            names = "--plugin",
            paramLabel = "JAR|DIR",
            scope = ScopeType.INHERIT,
            description = "A plug-in jar, or a folder of jars and Python modules, besides plugins/ beside the cfood.")
    void addPlaces(List<String> given) {
        places.addAll(given);
    }

    /** Runs the command with these plug-ins, and then ends the Python workers that it has started. */
    int run(Terminal terminal, IntSupplier command) {
        String[] installed = terminal.environment().getOrDefault(VARIABLE, "").split(File.pathSeparator, -1);
        List<UserFile> all = Stream.concat(places.stream(), Stream.of(installed).filter(place -> !place.isEmpty()))
                .map(terminal::file)
                .toList();
        try (Python python = new Python(terminal.environment())) {
            return new PluginSearch(all, python).during(command);
        }
    }
}
