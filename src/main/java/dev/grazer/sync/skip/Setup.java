package dev.grazer.sync.skip;

import static dev.grazer.text.Messages.quote;

import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Identifiables;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.text.Digest;
import java.io.File;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All but the data that the records of a crawl depend on.
 *
 * @param parts the state of each, under the words by which a message names it
 */
public record Setup(Map<String, String> parts) {
    public static final String CFOOD = "the cfood";
    public static final String IDENTIFIABLES = "the identifiables";
    public static final String PREFIXES = "the prefixes";
    private static final String DATATYPE = "the datatype of ";

    /** With the version of Grazer, since another build may read the same files differently. */
    public static Setup start() {
        CodeSource code = Setup.class.getProtectionDomain().getCodeSource();
        long size = code == null ? 0 : new File(code.getLocation().getPath()).length();
        return new Setup(Map.of("Grazer", Setup.class.getPackage().getImplementationVersion() + " " + size));
    }

    public Setup with(String part, long digest) {
        return with(part, Long.toHexString(digest));
    }

    public Setup withModel(DefinitionCache model, Identifiables identifiables) {
        Setup setup = with("the data model", model.digest());
        for (IdentityRule rule : Set.copyOf(identifiables.rules().values())) {
            for (IdentityRule.Item item : rule.items()) {
                setup = setup.with(
                        DATATYPE + quote(item.name()), item.datatype().toString());
            }
        }
        return setup;
    }

    /** As the ledger keeps it. */
    public String text() {
        return parts.entrySet().stream()
                .map(part -> part.getKey() + "\t" + part.getValue())
                .collect(Collectors.joining("\n"));
    }

    public long digest() {
        return new Digest().add(text()).value();
    }

    /** What has changed since an earlier {@link #text}, of the things that identities depend on. */
    public List<String> identityChangesSince(String earlier) {
        List<String> changes = new ArrayList<>();
        earlier.lines().map(line -> line.split("\t", 2)).forEach(part -> {
            String now = parts.get(part[0]);
            if (now != null && !now.equals(part[1])) {
                if (part[0].startsWith(DATATYPE)) {
                    changes.add(part[0] + " has changed from " + part[1] + " to " + now);
                } else if (Set.of(CFOOD, IDENTIFIABLES, PREFIXES).contains(part[0])) {
                    changes.add(part[0] + (part[0].equals(CFOOD) ? " has changed" : " have changed"));
                }
            }
        });
        return changes;
    }

    private Setup with(String part, String state) {
        Map<String, String> more = new TreeMap<>(parts);
        more.put(part, state);
        return new Setup(more);
    }
}
