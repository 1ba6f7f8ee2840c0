package dev.grazer.sync.notice;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.grazer.sync.StatusRecord;
import dev.grazer.text.GrazerException;
import dev.grazer.text.IniFile;
import dev.grazer.text.Names;
import dev.grazer.text.Warnings;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;

/** The section {@code [caoscrawler]} of pylinkahead.ini: whom a run tells of itself, and how. */
public final class CrawlerSettings {
    static final String SECTION = "caoscrawler";

    private static final Set<String> OFF = Set.of("", "false", "no", "off", "0");

    private final @Nullable IniFile ini;
    private final Map<String, String> environment;
    private final Path workingDirectory;

    public CrawlerSettings(Map<String, String> environment, Path workingDirectory, Warnings warnings) {
        this.ini = IniFile.find(environment, workingDirectory, warnings).orElse(null);
        this.environment = environment;
        this.workingDirectory = workingDirectory;
    }

    public boolean createsStatusRecords() {
        return isOn("create_crawler_status_records");
    }

    public boolean sendsMail() {
        return isOn("send_crawler_notifications");
    }

    /** The base of links, with a slash at its end. */
    public String publicHost() {
        return get("public_host_url").orElse("/").replaceFirst("/*$", "/");
    }

    /** Where the server shows a file of its shared folder. */
    public String link(Path shared) {
        return publicHost() + "Shared/"
                + encode(shared.getName(shared.getNameCount() - 2).toString()) + "/"
                + encode(shared.getFileName().toString());
    }

    /** Where the server shows the status record of a run. */
    public String statusLink(UUID run) {
        return publicHost() + "Entity/?query="
                + encode("FIND RECORD " + StatusRecord.TYPE + " WITH " + StatusRecord.RUN_ID + "='" + run + "'");
    }

    /** Sends a mail, if the settings ask for that. One that cannot be sent is a warning. */
    public void mail(String text, Supplier<CamelContext> camel, Warnings warnings) {
        if (ini != null && sendsMail()) {
            try {
                Mailer.send(new MailSettings(ini, environment, workingDirectory), text, camel.get());
            } catch (GrazerException e) {
                warnings.warn("no mail was sent: " + e.getMessage());
            }
        }
    }

    private boolean isOn(String key) {
        return !OFF.contains(Names.fold(get(key).orElse("")));
    }

    private Optional<String> get(String key) {
        return ini == null ? Optional.empty() : ini.get(SECTION, key);
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
