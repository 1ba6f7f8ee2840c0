package dev.grazer.scan.plugins;

import dev.grazer.text.UserFile;
import dev.grazer.transform.python.Python;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * Where plug-ins are looked for, besides the folder {@code plugins} beside a cfood. Like a class path, it is set once
 * for a whole command, and holds for every cfood that the command's threads load.
 *
 * @param places jars, and folders with jars and Python modules
 */
public record PluginSearch(List<UserFile> places, Python python) {
    private static final PluginSearch STANDARD = new PluginSearch(List.of(), new Python(System.getenv()));
    private static final InheritableThreadLocal<PluginSearch> CURRENT = new InheritableThreadLocal<>() {
        @Override
        protected PluginSearch initialValue() {
            return STANDARD;
        }
    };

    public PluginSearch {
        places = List.copyOf(places);
    }

    public static PluginSearch current() {
        return CURRENT.get();
    }

    /** Runs a command with this search in force, also in the threads that it starts, and returns its exit code. */
    public int during(IntSupplier command) {
        PluginSearch before = CURRENT.get();
        CURRENT.set(this);
        try {
            return command.getAsInt();
        } finally {
            CURRENT.set(before);
        }
    }
}
