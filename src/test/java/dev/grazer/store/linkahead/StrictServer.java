package dev.grazer.store.linkahead;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.grazer.entity.Entity;
import dev.grazer.entity.ListValues;
import dev.grazer.entity.Property;
import dev.grazer.entity.Role;
import dev.grazer.store.linkahead.FaultyProxy.Call;
import dev.grazer.store.linkahead.FaultyProxy.Reply;
import dev.grazer.text.value.Value;
import dev.grazer.wire.Request;
import dev.grazer.wire.Response;
import dev.grazer.wire.WireEntity;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes a {@link FaultyProxy} refuse what LinkAhead's database refuses, with a bare HTTP 500. ServerLimitsTest holds it
 * to the recorded answers of that database. It also finds paths in any letter case, and registers files.
 */
public final class StrictServer implements Function<Call, Reply> {
    static final Reply CRASH = Reply.of(500, "");
    private static final Pattern QUOTED = Pattern.compile("'((?:\\\\.|[^'\\\\])*+)'");
    private static final Pattern STORED_AT = Pattern.compile(
            "Entity\\?query=(FIND|COUNT) FILE WHICH IS STORED AT '(.*?)(\\*\\*)?'(&[^']*)?", Pattern.DOTALL);
    private static final Pattern REGISTER = Pattern.compile("Entity\\?InsertFilesInDir=(?:-p (\\S+) )?-i (\\S+) (/.*)");

    private Path localFolder;
    private String mountedAt;
    private volatile Predicate<Entity> dislike = entity -> false;
    private boolean takesWideCharacters;
    private final AtomicReference<String> slowText = new AtomicReference<>();
    private volatile Duration delay;

    /** Puts a new one in front of the proxy's server. */
    public static StrictServer on(FaultyProxy proxy) {
        StrictServer strict = new StrictServer();
        proxy.behave(strict);
        return strict;
    }

    /** Lets it see a local folder at a path of its own. */
    public StrictServer mount(Path folder, String at) {
        localFolder = folder;
        mountedAt = at;
        return this;
    }

    /** Makes it refuse each entity with this name or value too, for a reason that no client can know. */
    public StrictServer disliking(String text) {
        dislike = entity -> text.equals(entity.name()) || values(entity).anyMatch(text::equals);
        return this;
    }

    /** Makes it take this long over the next insert that holds the text. */
    public StrictServer lingeringOver(String text, Duration time) {
        slowText.set(text);
        delay = time;
        return this;
    }

    StrictServer asLaterRelease() {
        takesWideCharacters = true;
        return this;
    }

    @Override
    public Reply apply(Call call) {
        String address = call.decoded();
        Matcher register = REGISTER.matcher(address);
        if (register.matches()) {
            return register(
                    call,
                    Objects.toString(register.group(1), ""),
                    Pattern.compile(register.group(2)),
                    register.group(3));
        }
        String slow = slowText.get();
        if (call.isInsert() && slow != null && call.body().contains(slow) && slowText.compareAndSet(slow, null)) {
            BackOff.sleep(delay);
        }
        if (call.isInsert() || call.isUpdate()) {
            return entities(call).stream().allMatch(sent -> takes(sent, call)) ? call.forward() : CRASH;
        }
        if (!QUOTED.matcher(address).results().allMatch(value -> fitsName(unescaped(value.group(1))))) {
            return CRASH;
        }
        Matcher storedAt = STORED_AT.matcher(address);
        return storedAt.matches() ? findInAnyCase(call, storedAt) : call.forward();
    }

    private static List<WireEntity> entities(Call call) {
        String xml = call.body().replaceFirst("(?s)^--.*?\r\n\r\n(.*?)\r\n--.*", "$1");
        return Request.read(new ByteArrayInputStream(xml.getBytes(UTF_8))).entities();
    }

    private boolean takes(WireEntity sent, Call call) {
        Entity entity = sent.entity();
        if (entity.role() == Role.FILE) {
            boolean isTaken = files(call)
                    .anyMatch(file -> file.path().equalsIgnoreCase(FileSearch.absolute(entity.path()))
                            && !file.id().equals(entity.id()));
            if (isTaken
                    || !fitsName(entity.path().replaceFirst("^/", ""))
                    || (call.isInsert() && sent.upload() == null)) {
                return false;
            }
        }
        return !dislike.test(entity)
                && fitsName(entity.name())
                && fitsText(entity.description())
                && values(entity).allMatch(this::fitsText)
                && entity.properties().stream().allMatch(property -> fitsName(property.name()) && fitsNumber(property));
    }

    private static Stream<String> values(Entity entity) {
        return entity.properties().stream().flatMap(StrictServer::values);
    }

    private static Stream<String> values(Property property) {
        return ListValues.items(property.value()).stream()
                .filter(item -> !item.isNull())
                .map(Value::text);
    }

    private static boolean fitsNumber(Property property) {
        return values(property).allMatch(text -> switch (property.datatype() == null
                ? ""
                : property.datatype().element()) {
            case "INTEGER" -> new BigInteger(text).bitLength() < 32;
            case "DOUBLE" -> !text.matches("NaN|-?Infinity");
            default -> true;
        });
    }

    private boolean fitsName(String text) {
        return text == null || (text.codePointCount(0, text.length()) <= 255 && fitsText(text));
    }

    private boolean fitsText(String text) {
        return text == null
                || (text.getBytes(UTF_8).length <= 65_535
                        && (takesWideCharacters || text.codePoints().allMatch(c -> c <= 0xFFFF)));
    }

    private static String unescaped(String quoted) {
        return quoted.replaceAll("\\\\(.)", "$1");
    }

    private static Reply findInAnyCase(Call call, Matcher query) {
        String wanted = unescaped(query.group(2)).toLowerCase(Locale.ROOT);
        String ids = files(call)
                .filter(file -> query.group(3) == null
                        ? file.path().equalsIgnoreCase(wanted)
                        : file.path().toLowerCase(Locale.ROOT).startsWith(wanted))
                .map(file -> " OR id=" + file.id())
                .collect(joining());
        return get(
                call, Address.encode(query.group(1) + " FILE WITH id=0" + ids) + Objects.toString(query.group(4), ""));
    }

    private static Stream<Entity> files(Call call) {
        byte[] xml = get(call, "FIND%20FILE").body().getBytes(UTF_8);
        return Response.read(new ByteArrayInputStream(xml)).entities().stream().map(WireEntity::entity);
    }

    private static Reply get(Call call, String query) {
        return new Call(
                        call.proxy(),
                        "GET",
                        "Entity?query=" + query,
                        Map.of("cookie", call.headers().get("cookie")),
                        "")
                .forward();
    }

    private Reply register(Call call, String prefix, Pattern include, String folder) {
        if (mountedAt == null || !(folder + "/").startsWith(mountedAt + "/")) {
            return Reply.of(403, "");
        }
        List<String> found = new ArrayList<>();
        walk(folder, include, found);
        List<String> known =
                files(call).map(file -> file.path().toLowerCase(Locale.ROOT)).toList();
        List<WireEntity> files = found.stream()
                .map(path -> prefix + path.substring(folder.lastIndexOf('/')))
                .filter(path -> !known.contains(path.toLowerCase(Locale.ROOT)))
                .map(path -> new WireEntity(new Entity(Role.FILE).setPath(path)))
                .toList();
        return files.stream().allMatch(file -> fitsName(file.entity().path().substring(1)))
                ? call.withAddress("Entity")
                        .withBody(new String(new Request(Request.INSERT, files).toBytes(), UTF_8))
                        .forward()
                : CRASH;
    }

    private void walk(String path, Pattern include, List<String> found) {
        Path local = Path.of(localFolder + path.substring(mountedAt.length()));
        if (!include.matcher(path).matches() || !Files.exists(local)) {
            return;
        }
        if (Files.isRegularFile(local)) {
            found.add(path);
            return;
        }
        try (Stream<Path> entries = Files.list(local)) {
            entries.forEach(entry -> walk(path + "/" + entry.getFileName(), include, found));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
