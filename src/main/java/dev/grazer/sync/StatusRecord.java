package dev.grazer.sync;

import static java.util.Objects.requireNonNull;

import dev.grazer.entity.Datatype;
import dev.grazer.entity.Entity;
import dev.grazer.entity.Parent;
import dev.grazer.entity.Role;
import dev.grazer.store.Store;
import dev.grazer.sync.intake.TypedValues;
import dev.grazer.sync.plan.PropertyChange;
import dev.grazer.sync.typed.Definition;
import dev.grazer.sync.typed.DefinitionCache;
import dev.grazer.sync.typed.ShownValues;
import dev.grazer.text.InputException;
import dev.grazer.text.Messages;
import dev.grazer.text.value.DateTimeValue;
import dev.grazer.text.value.Value;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** The {@code CrawlerRun} record that tells those who use a store how a run is doing. Each write is final at once. */
public final class StatusRecord {
    public static final String TYPE = "CrawlerRun";
    public static final String RUN_ID = "run_id";

    private static final String LOG = "logfile";
    private static final String STARTED = "started";
    private static final String FINISHED = "finished";
    private static final String STATUS = "status";
    private static final String INSERTED = "number_of_inserted_entities";
    private static final String UPDATED = "number_of_updated_entities";

    private final Store store;
    private final DefinitionCache model;
    private final long id;

    /** Inserts the record, with the status {@code RUNNING}. */
    public StatusRecord(Store store, UUID run, String logLink) {
        this.store = store;
        try (Store.Transaction transaction = store.begin()) {
            model = new DefinitionCache(store.definitions());
            Definition type = checkedType(model);
            Entity record = new Entity(Role.RECORD).setId(-1L);
            record.parents().add(Parent.of(type.id(), type.name()));
            type.obligatory().forEach(property -> record.properties().add(PropertyChange.blank(property)));
            set(record, RUN_ID, Value.of(run.toString()));
            set(record, LOG, Value.of(logLink));
            set(record, STARTED, now());
            set(record, STATUS, Value.of("RUNNING"));
            id = store.insert(List.of(record)).get(0);
            transaction.commit();
        }
    }

    public void finish(boolean succeeded, long inserted, long updated) {
        try (Store.Transaction transaction = store.begin()) {
            List<Entity> stored = store.retrieve(List.of(id));
            for (Entity record : stored) {
                set(record, STATUS, Value.of(succeeded ? "OK" : "FAILED"));
                set(record, FINISHED, now());
                set(record, INSERTED, Value.of(inserted));
                set(record, UPDATED, Value.of(updated));
            }
            store.update(stored);
            transaction.commit();
        }
    }

    private static Definition checkedType(DefinitionCache model) {
        Definition type = model.type(Value.of(TYPE));
        List<String> missing = new ArrayList<>(type == null ? List.of(TYPE) : List.of());
        Stream.of(RUN_ID, LOG, STARTED, FINISHED, STATUS, INSERTED, UPDATED)
                .filter(name -> model.property(name) == null)
                .forEach(missing::add);
        if (type == null || !missing.isEmpty()) {
            throw new InputException("create_crawler_status_records is on, but the data model lacks "
                    + ShownValues.list(missing, Messages::quote) + "; add them with \"grazer model sync\"");
        }
        return type;
    }

    private void set(Entity record, String name, Value value) {
        Definition definition = requireNonNull(model.property(name));
        Datatype datatype = definition.datatype().asSingle();
        Value typed = datatype.isReference() ? value : TypedValues.convert(value, datatype);
        record.properties().removeIf(property -> Objects.equals(property.id(), definition.id()));
        record.properties()
                .add(PropertyChange.blank(definition).withDatatype(datatype).withValue(typed));
    }

    private static Value now() {
        return new DateTimeValue(LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.MILLIS), null);
    }
}
