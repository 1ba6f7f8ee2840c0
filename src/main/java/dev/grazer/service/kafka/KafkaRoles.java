package dev.grazer.service.kafka;

import dev.grazer.service.Log;
import dev.grazer.service.ServiceRole;
import dev.grazer.service.Setting;
import dev.grazer.service.Settings;
import dev.grazer.text.Messages;

/** Chooses a service's role by its settings. */
public final class KafkaRoles {
    private KafkaRoles() {}

    public static ServiceRole of(Settings settings, Log log) {
        String name = settings.text(Setting.ROLE);
        ServiceRole role = switch (name) {
            case "alone" -> ServiceRole.ALONE;
            case "lister" -> new UnitLister(settings);
            case "worker" -> new ScanWorker(settings, log);
            case "writer" -> new ResultCrawler(settings, log);
            default ->
                throw settings.mistake(
                        Setting.ROLE.key(), "must be alone, lister, worker or writer, not " + Messages.quote(name));
        };
        if (!name.equals("alone") && !settings.isGiven(Setting.KAFKA_BROKERS)) {
            throw settings.mistake(Setting.ROLE.key(), "is " + name + ", which needs " + Setting.KAFKA_BROKERS.key());
        }
        return role;
    }
}
