package dev.grazer.sync.notice;

import static dev.grazer.text.Messages.quote;

import dev.grazer.text.IniFile;
import dev.grazer.text.InputException;
import dev.grazer.text.Names;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;

/** How and to whom mail is sent. A setting that is missing or wrong is an {@link InputException}. */
final class MailSettings {
    private static final String SECTION = "Email";
    private static final int HIGHEST_PORT = 65_535;

    /** Without any limit, a mail server that never answers would keep the run from ending. */
    private static final int USUAL_TIMEOUT_SECONDS = 300;

    private final IniFile ini;
    private final Map<String, String> environment;
    private final Path workingDirectory;

    MailSettings(IniFile ini, Map<String, String> environment, Path workingDirectory) {
        this.ini = ini;
        this.environment = environment;
        this.workingDirectory = workingDirectory;
    }

    String host() {
        return required(SECTION, "smtp_server");
    }

    int port() {
        String text = required(SECTION, "smtp_port");
        if (!text.matches("[1-9][0-9]{0,4}") || Integer.parseInt(text) > HIGHEST_PORT) {
            throw fault(SECTION, "smtp_port", "must be a number from 1 to " + HIGHEST_PORT + ", not " + quote(text));
        }
        return Integer.parseInt(text);
    }

    String sender() {
        return addresses(CrawlerSettings.SECTION, "sendmail_from_address");
    }

    String recipients() {
        return addresses(CrawlerSettings.SECTION, "sendmail_to_address");
    }

    Optional<String> blindCopies() {
        return get("bcc_append").map(unused -> addresses(SECTION, "bcc_append"));
    }

    Optional<String> user() {
        return get("smtp_username");
    }

    /** Without TLS it goes only to the hosts that are listed for that. */
    String password() {
        List<String> trusted =
                List.of(Names.fold(ini.get(SECTION, "smtp_auth_no_tls_servers").orElse("localhost, 127.0.0.1"))
                        .split("[,\\s]+", -1));
        if (!usesTls() && !usesStartTls() && !trusted.contains(Names.fold(host()))) {
            throw fault(
                    SECTION,
                    "smtp_password",
                    "is not sent to " + quote(host())
                            + " without TLS; turn on smtp_tls or smtp_starttls, or list the host in smtp_auth_no_tls_servers");
        }
        return required(SECTION, "smtp_password");
    }

    /** The settings of the connection, in the terms of Jakarta Mail. */
    Properties connection() {
        Map<String, Object> smtp = new HashMap<>();
        String timeout = Integer.toString(timeoutMillis());
        Stream.of("connectiontimeout", "timeout").forEach(key -> smtp.put(key, timeout));
        smtp.put("ssl.enable", Boolean.toString(usesTls()));
        smtp.put("starttls.enable", Boolean.toString(usesStartTls()));
        smtp.put("starttls.required", Boolean.toString(usesStartTls()));
        // Else a refused certificate is tried again, against those that Java trusts.
        smtp.put("socketFactory.fallback", "false");
        boolean verifies = isOn("smtp_tls_verify", true);
        smtp.put("ssl.checkserveridentity", Boolean.toString(verifies && isOn("smtp_tls_check_hostname", true)));
        if (!verifies) {
            smtp.put("ssl.trust", "*");
        } else if (usesTls() || usesStartTls()) {
            get("smtp_tls_cacert").ifPresent(file -> smtp.put("ssl.socketFactory", trusting(file)));
        }
        Properties properties = new Properties();
        smtp.forEach((key, value) -> properties.put("mail.smtp." + key, value));
        return properties;
    }

    private boolean usesTls() {
        return isOn("smtp_tls", false);
    }

    private boolean usesStartTls() {
        return !usesTls() && isOn("smtp_starttls", false);
    }

    private int timeoutMillis() {
        String text = get("smtp_timeout").orElse(Integer.toString(USUAL_TIMEOUT_SECONDS));
        if (!text.matches("[0-9]{1,6}(\\.[0-9]*)?")) {
            throw fault(SECTION, "smtp_timeout", "must be a number of seconds, not " + quote(text));
        }
        return (int) Math.ceil(Double.parseDouble(text) * 1000);
    }

    private SSLSocketFactory trusting(String file) {
        try (InputStream in = Files.newInputStream(workingDirectory.resolve(IniFile.expandHome(file, environment)))) {
            KeyStore anchors = KeyStore.getInstance(KeyStore.getDefaultType());
            anchors.load(null, null);
            for (Certificate anchor : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                anchors.setCertificateEntry("anchor-" + anchors.size(), anchor);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(anchors);
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, trust.getTrustManagers(), null);
            return tls.getSocketFactory();
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (GeneralSecurityException e) {
            throw fault(SECTION, "smtp_tls_cacert", "must name a file of certificates in PEM form");
        }
    }

    /** A value may go on over several lines, but no line end may reach a header. */
    private String addresses(String section, String key) {
        String text = required(section, key).replaceAll("[\\s\\p{Cntrl}]+", " ");
        try {
            InternetAddress[] parsed = InternetAddress.parse(text, false);
            for (InternetAddress address : parsed) {
                address.validate();
                if (address.isGroup()) {
                    throw new AddressException();
                }
            }
            return InternetAddress.toString(parsed).replace("\r\n", "");
        } catch (AddressException e) {
            throw fault(section, key, "must be mail addresses with commas between them, not " + quote(text));
        }
    }

    private boolean isOn(String key, boolean usual) {
        return get(key).flatMap(unused -> ini.getBoolean(SECTION, key)).orElse(usual);
    }

    private Optional<String> get(String key) {
        return ini.get(SECTION, key).filter(text -> !text.isEmpty());
    }

    private String required(String section, String key) {
        return ini.get(section, key)
                .filter(text -> !text.isEmpty())
                .orElseThrow(() -> fault(section, key, "is missing in the section [" + section + "]"));
    }

    private InputException fault(String section, String key, String problem) {
        return new InputException(ini.location(section, key), key + " " + problem);
    }
}
