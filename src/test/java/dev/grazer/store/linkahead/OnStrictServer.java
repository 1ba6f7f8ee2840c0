package dev.grazer.store.linkahead;

import static dev.grazer.entity.Entities.definition;
import static dev.grazer.entity.Entities.recordType;

import dev.grazer.entity.Entity;
import dev.grazer.store.Store;
import dev.grazer.store.linkahead.ServerSettings.Surroundings;
import dev.grazer.text.UserFile;
import dev.grazer.web.TestServer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A store on a strict server, with a small model. */
abstract class OnStrictServer extends OnServer {
    final List<String> warnings = new CopyOnWriteArrayList<>();
    final Entity sample = recordType("Sample");
    final Entity tag = definition("tag", "TEXT");
    final Entity count = definition("count", "INTEGER");
    final Entity mass = definition("mass", "DOUBLE");
    StrictServer strict;
    Store store;

    @BeforeEach
    void open() {
        strict = StrictServer.on(proxy);
        reopen(proxy.url());
        List<Entity> model = List.of(sample, tag, count, mass);
        List<Long> ids = store.insert(model);
        model.forEach(definition -> definition.setId(ids.get(model.indexOf(definition))));
        proxy.calls.clear();
    }

    @AfterEach
    void closeStore() {
        store.close();
    }

    void reopen(String url) {
        if (store != null) {
            store.close();
        }
        Map<String, String> login = Map.of("GRAZER_USER", TestServer.USER, "GRAZER_PASSWORD", TestServer.PASSWORD);
        ServerSettings settings = ServerSettings.at(url, new Surroundings(login, folder, null, warnings::add));
        store = LinkAheadStore.openToWrite(settings, UserFile.of(folder.resolve("state")), warnings::add);
    }

    List<Entity> records() {
        List<Entity> records = new ArrayList<>();
        store.forEachRecord(records::add);
        return records;
    }
}
