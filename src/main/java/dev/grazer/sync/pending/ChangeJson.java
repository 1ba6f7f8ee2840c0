package dev.grazer.sync.pending;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.grazer.scan.Fingerprint;
import dev.grazer.scan.Unit;
import dev.grazer.spill.ByteReader;
import dev.grazer.spill.ByteWriter;
import dev.grazer.store.ledger.EntityJson;
import dev.grazer.store.ledger.Statement;
import java.util.Base64;
import java.util.function.IntFunction;

/** A pending change as JSON: its entity, with more members. Reading anything else is an {@link IllegalArgumentException}. */
final class ChangeJson {
    private ChangeJson() {}

    static ObjectNode write(PendingChange change) {
        ObjectNode json =
                EntityJson.write(change.entity()).put("label", change.label()).put("batch", change.batch());
        if (change.version() != null) {
            json.put("version", change.version());
        }
        PendingChange.Key key = change.key();
        if (key != null) {
            ObjectNode identity = json.putObject("key").put("type", key.type());
            key.items().forEach(identity.putArray("items")::add);
            key.referrers().forEach(identity.putArray("referrers")::add);
        }
        if (change.basis().deletes()) {
            json.put("deletes", true);
        }
        change.basis()
                .files()
                .forEach(file -> json.withArray("files")
                        .addArray()
                        .add(file.path())
                        .add(file.extent().name())
                        .add(file.digest()));
        change.basis()
                .claims()
                .forEach(claim -> json.withArray("claims")
                        .addArray()
                        .add(claim.unit().path())
                        .add(claim.unit().node())
                        .add(claim.kind())
                        .add(claim.node())
                        .add(claim.file())
                        .add(Base64.getEncoder()
                                .encodeToString(
                                        claim.said().writeTo(new ByteWriter()).toBytes())));
        return json;
    }

    static PendingChange read(JsonNode json) {
        return new PendingChange(
                EntityJson.read(json),
                json.required("label").asText(),
                json.path("version").textValue(),
                json.required("batch").asInt(),
                json.has("key") ? key(json.required("key")) : null,
                new ChangeBasis(
                        json.path("deletes").asBoolean(),
                        json.path("files").valueStream().map(ChangeJson::file).toList(),
                        json.path("claims").valueStream().map(ChangeJson::claim).toList()));
    }

    private static PendingChange.Key key(JsonNode json) {
        return new PendingChange.Key(
                json.required("type").asText(),
                json.required("items").valueStream().map(JsonNode::asText).toList(),
                json.required("referrers").valueStream().map(JsonNode::asLong).toList());
    }

    private static Fingerprint file(JsonNode json) {
        return new Fingerprint(
                json.required(0).asText(),
                Fingerprint.Extent.valueOf(json.required(1).asText()),
                json.required(2).asLong(),
                0,
                0);
    }

    private static ChangeBasis.UnitClaim claim(JsonNode json) {
        IntFunction<String> text = place -> json.required(place).asText();
        return new ChangeBasis.UnitClaim(
                new Unit(text.apply(0), text.apply(1)),
                text.apply(2),
                text.apply(3),
                text.apply(4),
                Statement.read(new ByteReader(Base64.getDecoder().decode(text.apply(5)))));
    }
}
