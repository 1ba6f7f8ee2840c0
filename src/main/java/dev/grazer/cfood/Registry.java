package dev.grazer.cfood;

import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.Warnings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The converter types or the functions of one cfood: those that it registers, then the built-ins. */
public final class Registry<T extends Registrable> {
    private final String noun;
    private final List<T> offered;
    private final Function<Registration, T> lastResort;
    private final Map<String, T> byName = new LinkedHashMap<>();
    private final Map<String, InputException> unresolved = new LinkedHashMap<>();

    /** With nothing but what is offered. */
    public Registry(String noun, List<T> offered, List<Registration> registrations, Warnings warnings) {
        this(
                noun,
                offered,
                registrations,
                registration -> {
                    throw new InputException("check the spelling");
                },
                warnings);
    }

    /**
     * Resolves the registrations.
     *
     * @param noun what messages call one of the things: "type" or "function"
     * @param offered what the plug-ins offer
     * @param registrations later ones replace earlier ones of the same name
     * @param lastResort finds what no plug-in offers, or throws an {@link InputException} that says why it cannot
     */
    public Registry(
            String noun,
            List<T> offered,
            List<Registration> registrations,
            Function<Registration, T> lastResort,
            Warnings warnings) {
        this.noun = noun;
        this.lastResort = lastResort;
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
        try {
            byName.put(registration.name(), resolve(registration));
        } catch (InputException e) {
            if (registration.required()) {
                Mistakes.of(warnings).refuse(e);
            }
            warnings.warn(registration.where(), e.problem());
            unresolved.put(registration.name(), e);
        }
    }

    private T resolve(Registration registration) {
        for (T thing : inPackage(registration.packageName())) {
            if (thing.spellings().contains(registration.member())) {
                return thing;
            }
        }
        if (isBuiltIn(registration.packageName())) {
            throw notOffered(registration, "");
        }
        try {
            return lastResort.apply(registration);
        } catch (InputException e) {
            throw notOffered(registration, "; " + e.problem());
        }
    }

    private InputException notOffered(Registration registration, String advice) {
        List<String> members = inPackage(registration.packageName()).stream()
                .flatMap(thing -> thing.spellings().stream())
                .toList();
        String suggestion = members.isEmpty()
                ? Messages.didYouMean(
                        registration.packageName(),
                        offered.stream().map(Registrable::packageName).toList())
                : Messages.didYouMean(registration.member(), members);
        return new InputException(
                registration.where(),
                "the " + noun + " " + Messages.quote(registration.name()) + " needs "
                        + Messages.quote(registration.member()) + " from the package "
                        + Messages.quote(registration.packageName()) + ", which no installed plug-in offers" + advice
                        + suggestion);
    }

    private static boolean isBuiltIn(String packageName) {
        return packageName.equals(Registrable.BUILT_IN) || packageName.startsWith(Registrable.BUILT_IN + ".");
    }

    private List<T> inPackage(String name) {
        String packageName = isBuiltIn(name) ? Registrable.BUILT_IN : name;
        return offered.stream()
                .filter(thing -> thing.packageName().equals(packageName))
                .toList();
    }
}
