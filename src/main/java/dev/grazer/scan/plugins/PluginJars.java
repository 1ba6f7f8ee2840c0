package dev.grazer.scan.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.text.Digest;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The jars of one cfood. They share a class loader, so that the libraries of a plug-in can lie beside it. */
final class PluginJars {
    /** A class that a jar lists under META-INF/services. */
    record Provider(String className, UserFile jar, ClassLoader loader) {
        PluginGuard guard() {
            return new PluginGuard(className + " in " + jar.shown(), loader);
        }

        <P> P create(Class<P> service) throws ReflectiveOperationException {
            Class<?> type = Class.forName(className, true, loader);
            if (!service.isAssignableFrom(type)) {
                throw new InputException("it does not implement " + service.getName());
            }
            return service.cast(type.getConstructor().newInstance());
        }
    }

    static final String LOADER_NAME = "plug-ins";

    private final Map<Path, UserFile> jars = new LinkedHashMap<>();
    private final ClassLoader loader;

    /** Takes each place as a jar or a folder of jars, and adds their content to {@code setup}. */
    PluginJars(List<UserFile> places, Digest setup) {
        List<URL> addresses = new ArrayList<>();
        for (UserFile jar :
                places.stream().flatMap(place -> jarsAt(place).stream()).toList()) {
            try {
                Path real = jar.path().toRealPath();
                if (jars.putIfAbsent(real, jar) == null) {
                    addresses.add(real.toUri().toURL());
                    setup.addContent(real);
                }
            } catch (IOException e) {
                throw InputException.unreadable(jar.shown(), e);
            }
        }
        loader = new URLClassLoader(LOADER_NAME, addresses.toArray(URL[]::new), PluginJars.class.getClassLoader());
    }

    private static List<UserFile> jarsAt(UserFile place) {
        if (!Files.isDirectory(place.path())) {
            return List.of(place);
        }
        try (Stream<Path> entries = Files.list(place.path())) {
            return entries.filter(PluginJars::isJar).sorted().map(place::child).toList();
        } catch (IOException e) {
            throw InputException.unreadable(place.shown(), e);
        }
    }

    /** Hidden files are left out, such as the "._" companions that macOS makes. */
    private static boolean isJar(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.startsWith(".");
    }

    /** Unlike {@link java.util.ServiceLoader}, this knows which jar to blame. */
    List<Provider> providers(Class<?> service) {
        Map<String, Provider> providers = new LinkedHashMap<>();
        for (UserFile jar : jars.values()) {
            for (String name : listed(service, jar)) {
                Provider earlier = providers.putIfAbsent(name, new Provider(name, jar, loader));
                if (earlier != null) {
                    throw new InputException(
                            jar.location(),
                            "the plug-in " + name + " is in " + earlier.jar().shown() + " too; remove one of the two");
                }
            }
        }
        return List.copyOf(providers.values());
    }

    private static List<String> listed(Class<?> service, UserFile jar) {
        try (ZipFile archive = new ZipFile(jar.path().toFile())) {
            ZipEntry list = archive.getEntry("META-INF/services/" + service.getName());
            String text =
                    list == null ? "" : new String(archive.getInputStream(list).readAllBytes(), UTF_8);
            return text.lines()
                    .map(line -> line.replaceAll("\\uFEFF|#.*", "").strip())
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
        } catch (ZipException e) {
            throw new InputException(jar.location(), "is not a jar, or is damaged: " + e.getMessage(), e);
        } catch (IOException e) {
            throw InputException.unreadable(jar.shown(), e);
        }
    }
}
