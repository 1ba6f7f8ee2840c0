package dev.grazer.cfood;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The converter types or the functions of one cfood: those that it registers, then the built-ins. */
public final class Registry<T extends Registrable> {
    private final String noun;
    private final List<T> offered;
    private final Map<String, T> byName = new LinkedHashMap<>();
    private final Map<String, InputException> unresolved = new LinkedHashMap<>();

    /**
     * Resolves the registrations.
     *
     * @param noun what messages call one of the things: "type" or "function"
     * @param offered what the plug-ins offer
     * @param registrations later ones replace earlier ones of the same name
     */
    public Registry(String noun, List<T> offered, List<Registration> registrations, Warnings warnings) {
        this.noun = noun;
        this.offered = List.copyOf(offered);
        for (T thing : inPackage(Registrable.BUILT_IN)) {
            thing.spellings().forEach(name -> byName.putIfAbsent(name, thing));
        }
        Map<String, Registration> latest = new LinkedHashMap<>();
        registrations.forEach(registration -> latest.put(registration.name(), registration));
        latest.values().forEach(registration -> register(registration, warnings));
    }

    /** The thing of that name, or a fault that suggests another. */
    public T get(String name) {
        InputException notInstalled = unresolved.get(name);
        if (notInstalled != null) {
            throw notInstalled;
        }
        T thing = byName.get(name);
        if (thing == null) {
            throw new InputException(
                    "unknown " + noun + " " + Messages.quote(name) + Messages.didYouMean(name, byName.keySet()));
        }
        return thing;
    }

    private void register(Registration registration, Warnings warnings) {
        List<T> candidates = inPackage(registration.packageName());
        Optional<T> found = candidates.stream()
                .filter(thing -> thing.spellings().contains(registration.member()))
                .findFirst();
        if (found.isPresent()) {
            byName.put(registration.name(), found.get());
            return;
        }
        List<String> members =
                candidates.stream().flatMap(thing -> thing.spellings().stream()).toList();
        String problem = "the " + noun + " " + Messages.quote(registration.name()) + " needs "
                + Messages.quote(registration.member()) + " from the package "
                + Messages.quote(registration.packageName()) + ", which no installed plug-in offers"
                + Messages.didYouMean(registration.member(), members);
        if (registration.required()) {
            throw new InputException(registration.where(), problem);
        }
        warnings.warn(registration.where(), problem);
        unresolved.put(registration.name(), new InputException(registration.where(), problem));
    }

    private List<T> inPackage(String name) {
        String packageName = name.startsWith(Registrable.BUILT_IN + ".") ? Registrable.BUILT_IN : name;
        return offered.stream()
                .filter(thing -> thing.packageName().equals(packageName))
                .toList();
    }
}
