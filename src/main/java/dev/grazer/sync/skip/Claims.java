package dev.grazer.sync.skip;

import dev.grazer.entity.Entity;
import dev.grazer.entity.Role;
import dev.grazer.scan.RecordKey;
import dev.grazer.scan.Unit;
import dev.grazer.sync.identify.CandidateIndex;
import dev.grazer.sync.identify.Resolution;
import dev.grazer.sync.skip.UnitState.NameUse;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.Fact;
import dev.grazer.sync.typed.Identifiables;
import dev.grazer.sync.typed.Identity;
import dev.grazer.sync.typed.IdentityRule;
import dev.grazer.sync.typed.Merged;
import dev.grazer.sync.typed.NameReference;
import dev.grazer.sync.typed.TypedRecord;
import dev.grazer.text.Digest;
import dev.grazer.text.Names;
import dev.grazer.text.value.IntegerValue;
import dev.grazer.text.value.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What the units of a plan say of stored entities. Before the plan is written, that leaves out the new ones. */
final class Claims {
    private final Resolution resolution;
    private final Map<Unit, List<Claim>> claims = new HashMap<>();
    private final Map<Unit, Set<NameUse>> names = new HashMap<>();

    /** The function makes a file's name absolute. */
    Claims(Resolution resolution, UnaryOperator<String> absolute) {
        this.resolution = resolution;
        Map<String, String> files = new HashMap<>();
        for (Merged entity : resolution.entities()) {
            if (entity.id() > 0) {
                for (TypedRecord part : entity.parts()) {
                    add(entity, part, files.computeIfAbsent(part.origin().file(), absolute));
                }
            }
        }
    }

    Map<Unit, List<Claim>> byUnit() {
        return claims;
    }

    List<Claim> of(Unit unit) {
        return claims.getOrDefault(unit, List.of());
    }

    List<NameUse> namesUsedBy(Unit unit) {
        return List.copyOf(names.getOrDefault(unit, Set.of()));
    }

    /** A digest of the ids that these records have; empty if one of them has failed. */
    OptionalLong idsOf(List<RecordKey> records) {
        Digest ids = new Digest();
        for (RecordKey key : records) {
            Merged entity = resolution.findEntity(key);
            if (entity == null) {
                return OptionalLong.empty();
            }
            ids.add(entity.id());
        }
        return OptionalLong.of(ids.value());
    }

    static long nameDigest(String name) {
        return new Digest().add(Names.fold(name)).value();
    }

    /** Whether a stored entity is still the one that was claimed. An id alone could be another's after a wipe. */
    static boolean isClaimed(Entity stored, Claim claim, Identifiables identifiables, DefinitionCache model) {
        if (claim.identityType().isEmpty()) {
            return claim.identity() == 0 || claim.identity() == pathDigest(String.valueOf(stored.path()));
        }
        Definition type = model.type(Value.of(claim.identityType()));
        Identity identity = type == null
                ? null
                : new CandidateIndex(identifiables.ruleFor(model.kind(Role.RECORD, List.of(type))), model)
                        .identityOf(stored);
        return identity != null && claim.identity() == digest(identity.values());
    }

    private void add(Merged entity, TypedRecord part, String file) {
        IdentityRule rule = part.rule();
        Claim claim = new Claim(
                entity.id(),
                content(part),
                identity(part),
                rule == null ? "" : rule.type().name(),
                entity.kind().label(),
                file);
        claims.computeIfAbsent(part.unit(), unit -> new ArrayList<>()).add(claim);
    }

    private long content(TypedRecord part) {
        Digest content = new Digest().add(part.kind().label()).add(part.name()).add(part.description());
        content.add(part.path());
        for (Fact fact : part.facts()) {
            content.add(fact.definition().id())
                    .add(fact.unit())
                    .add(resolution.resolve(fact).value());
            for (Value reference : fact.references()) {
                if (reference instanceof NameReference named && resolution.resolve(named) instanceof IntegerValue id) {
                    names.computeIfAbsent(part.unit(), unit -> new LinkedHashSet<>())
                            .add(new NameUse(nameDigest(named.name()), id.longValue()));
                }
            }
        }
        return content.value();
    }

    private long identity(TypedRecord part) {
        if (part.rule() == null) {
            return part.path() == null ? 0 : pathDigest(part.path());
        }
        List<Value> keys = new ArrayList<>();
        for (IdentityRule.Item item : part.rule().items()) {
            keys.add(
                    item.property() == null
                            ? part.identifying(item).get(0)
                            : resolution
                                    .resolve(part.facts(item.property()).get(0))
                                    .key());
        }
        return digest(keys);
    }

    private static long pathDigest(String path) {
        return new Digest().add(path).value();
    }

    private static long digest(List<Value> keys) {
        Digest digest = new Digest();
        keys.forEach(digest::add);
        return digest.value();
    }
}
