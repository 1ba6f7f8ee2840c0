package dev.grazer.store.linkahead;

import static dev.grazer.entity.Entities.file;
import static dev.grazer.entity.Entities.record;
import static dev.grazer.entity.Entities.use;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Origin;
import dev.grazer.store.RecordedAnswers;
import dev.grazer.store.RefusedEntitiesException;
import dev.grazer.store.RefusedEntitiesException.Refused;
import dev.grazer.store.linkahead.FaultyProxy.Call;
import dev.grazer.wire.Request;
import dev.grazer.wire.WireEntity;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServerLimitsTest extends OnStrictServer {
    @Test
    void theStrictServerAndTheClientRefuseWhatTheRealDatabaseRefuses() {
        for (JsonNode row : RecordedAnswers.rows("limits")) {
            String part = row.get(0).asText();
            String text = row.get(1).asText().repeat(row.get(2).asInt());
            // The database has room for larger integers, but LinkAhead's manual allows none.
            boolean isTaken = row.get(3).asBoolean() && !text.equals("2147483648");
            Entity entity = switch (part) {
                case "name" -> record(sample).setName(text);
                case "description" -> record(sample).setDescription(text);
                case "own name" -> record(sample, use(tag, "x").withName(text));
                case "text" -> record(sample, use(tag, text));
                case "integer" ->
                    record(sample, use(count, Long.parseLong(text)).withDatatype(count.datatype()));
                case "double" ->
                    record(sample, use(mass, Double.parseDouble(text)).withDatatype(mass.datatype()));
                default -> file(text);
            };
            boolean isKnownBeforehand =
                    !List.of("double", "file without size", "query value").contains(part);

            assertThat(status(part, text, entity)).as("%s", row).isEqualTo(isTaken ? 200 : 500);
            if (isKnownBeforehand) {
                assertThat(((ServerConventions) store.conventions())
                                .limits()
                                .ofEntity(entity)
                                .isEmpty())
                        .as("%s", row)
                        .isEqualTo(isTaken);
            }
        }
    }

    private int status(String part, String text, Entity entity) {
        store.definitions();
        Call known = proxy.calls.get(proxy.calls.size() - 1);
        WireEntity sent = new WireEntity(entity).setUpload(part.equals("path") ? "content" : null);
        String xml = new String(new Request(Request.INSERT, List.of(sent)).toBytes(), UTF_8);
        return strict.apply(
                        part.equals("query value")
                                ? known.withAddress(
                                        "Entity?query=" + Address.encode("FIND Sample WITH tag='" + text + "'"))
                                : new Call(proxy, "POST", "Entity", known.headers(), xml))
                .status();
    }

    @Test
    void whatIsPastAKnownLimitIsNamedAndNeverSent() {
        RefusedEntitiesException refusal = catchThrowableOfType(
                RefusedEntitiesException.class,
                () -> store.insert(List.of(
                        record(sample, use(count, Integer.MIN_VALUE)),
                        record(sample).setName("n".repeat(256)).setOrigin(new Origin("a.csv", "row")),
                        record(sample, use(count, 1L << 31)),
                        record(sample, use(tag, "fine \uD83D\uDE00")))));

        assertThat(refusal)
                .hasMessageStartingWith("a.csv: ")
                .hasMessageContaining("GRAZER_LIMIT_SERVER_NAME_CHARACTERS");
        assertThat(refusal.refused()).extracting(Refused::index).containsExactly(1, 2, 3);
        assertThat(refusal.refused().get(1).reason()).contains("\"count\"", "2147483648", "32 bits");
        assertThat(refusal.refused().get(2).reason()).contains("\"tag\"", "U+1F600");
        assertThat(proxy.calls).noneMatch(Call::isInsert);
    }

    @Test
    void aServerThatTakesEmojiGetsThem() {
        strict.asLaterRelease();

        assertThat(store.insert(List.of(record(sample, use(tag, "\uD83D\uDE00")))))
                .hasSize(1);
    }

    @Test
    void aServerThatIsDownIsNotTakenToRefuseEmoji() {
        proxy.behave(call -> StrictServer.CRASH);

        assertThatThrownBy(() -> store.conventions().name("\uD83D\uDE00")).hasMessageContaining("HTTP 500");
    }

    @Test
    void grazersOwnServerHasNoSuchLimits() {
        reopen(server.url());

        assertThat(store.insert(List.of(record(sample, use(count, 1L << 40)).setName("n".repeat(300)))))
                .hasSize(1);
    }
}
