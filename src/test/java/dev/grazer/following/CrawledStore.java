package dev.grazer.following;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.grazer.Grazer;
import dev.grazer.conformance.Canonical;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Property;
import dev.grazer.store.Store;
import dev.grazer.store.linkahead.FaultyProxy;
import dev.grazer.store.sqlite.SqliteStore;
import dev.grazer.store.sqlite.Stores;
import dev.grazer.text.UserFile;
import dev.grazer.text.Warnings;
import dev.grazer.text.value.Value;
import dev.grazer.web.TestServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An embedded store or a server, with the commands that work on it and the mishaps that can befall it. */
final class CrawledStore implements AutoCloseable {
    private final Path folder;
    private final Path database;
    private final @Nullable TestServer server;
    private final @Nullable FaultyProxy proxy;
    private final Grazer grazer;

    CrawledStore(Path folder, boolean isServer) {
        this.folder = folder.resolve("store");
        this.database = this.folder.resolve("store.sqlite");
        this.grazer = Grazer.in(folder)
                .file("home/.keep", "")
                .withVariable("HOME", folder.resolve("home").toString());
        this.server = isServer ? TestServer.on(this.folder) : null;
        this.proxy = isServer ? new FaultyProxy(server) : null;
        if (isServer) {
            server.withLogin(grazer);
        }
    }

    boolean isServer() {
        return server != null;
    }

    Grazer.Result text(Object... command) {
        Stream<String> target = isServer() ? Stream.of("--url", proxy.url()) : Stream.of("--store", folder.toString());
        return grazer.run(
                Stream.concat(Stream.of(command).map(String::valueOf), target).toArray(String[]::new));
    }

    Grazer.Result run(Object... command) {
        return text(
                Stream.concat(Stream.of(command), Stream.of("--format=json")).toArray());
    }

    /** In the mode {@code update}, unless the options name another. */
    Grazer.Result tryCrawl(LabFiles lab, String... options) {
        Stream<String> mode = List.of(options).contains("-s") ? Stream.of() : Stream.of("-s", "update");
        return run(Stream.of(Stream.of("crawl", lab.folder.toString()), mode, Stream.of(options))
                .flatMap(part -> part)
                .toArray());
    }

    JsonNode crawl(LabFiles lab, String... options) {
        return tryCrawl(lab, options).json();
    }

    JsonNode export() {
        return grazer.run("export", "--store", folder.toString(), "--format=json")
                .json();
    }

    /** The records up to their ids. A server keeps every File, so there only Records count. */
    List<String> graph() {
        return graphOf(export());
    }

    /** What these labs give in an empty store. */
    List<String> freshGraph(LabFiles... labs) throws IOException {
        try (CrawledStore empty = new CrawledStore(Files.createTempDirectory(folder.getParent(), "empty"), false)) {
            Stream.of(labs).forEach(empty::crawl);
            return graphOf(empty.export());
        }
    }

    /** The record with this code or number. */
    Optional<Entity> find(String key) {
        List<Entity> found = new ArrayList<>();
        try (Store store = SqliteStore.openToRead(UserFile.of(folder), Warnings.IGNORE)) {
            store.forEachRecord(record -> {
                if (key.equals(valueOf(record, "code")) || key.equals(valueOf(record, "number"))) {
                    found.add(record);
                }
            });
        }
        assertThat(found).as("the records of %s", key).hasSizeLessThan(2);
        return found.stream().findFirst();
    }

    long id(String key) {
        return find(key).orElseThrow().id();
    }

    /** Null if the record lacks the property. */
    @Nullable
    String value(String key, String property) {
        return valueOf(find(key).orElseThrow(), property);
    }

    /** Sets a text as a person would, if the record exists. */
    void editByHand(String key, String property, String text) {
        find(key).ifPresent(record -> {
            record.properties().removeIf(use -> property.equals(use.name()));
            record.properties().add(Property.named(property).withValue(Value.of(text)));
            byHand(store -> store.update(List.of(record)));
        });
    }

    void byHand(Consumer<Store> work) {
        try (Store store = Stores.write(folder)) {
            work.accept(store);
        }
    }

    void backUp() throws SQLException {
        sql("BACKUP TO " + database + ".backup");
    }

    void restoreBackup() throws SQLException {
        sql("RESTORE FROM " + database + ".backup");
    }

    /** Runs a command whose end comes with the write after so many, unless it needs no more. */
    Grazer.Result cutOff(int writes, boolean reachesServer, Supplier<Grazer.Result> command) throws SQLException {
        if (isServer()) {
            proxy.cutOffAfter(writes, reachesServer);
            Grazer.Result result = command.get();
            proxy.heal();
            return result;
        }
        sql("CREATE TABLE fuse AS SELECT max(id) + " + writes + " AS last FROM revision;"
                + "CREATE TRIGGER blow BEFORE INSERT ON revision WHEN (SELECT max(id) FROM revision) >= (SELECT last FROM fuse)"
                + " BEGIN SELECT RAISE(FAIL, 'cut off'); END");
        Grazer.Result result = command.get();
        sql("DROP TRIGGER blow; DROP TABLE fuse");
        return result;
    }

    @Override
    public void close() {
        if (isServer()) {
            proxy.close();
            server.close();
        }
    }

    private List<String> graphOf(JsonNode export) {
        return Canonical.records(export, 3).stream()
                .filter(record -> !isServer() || record.startsWith("Record"))
                .sorted()
                .toList();
    }

    private void sql(String script) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    private static @Nullable String valueOf(Entity record, String property) {
        return record.properties().stream()
                .filter(use -> property.equals(use.name()) && !use.value().isNull())
                .map(use -> use.value().text())
                .findFirst()
                .orElse(null);
    }
}
