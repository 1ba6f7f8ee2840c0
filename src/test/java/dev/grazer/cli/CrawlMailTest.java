package dev.grazer.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.grazer.Grazer;
import dev.grazer.LoopbackCertificate;
import jakarta.mail.internet.MimeMessage;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrawlMailTest extends InSampleLab {
    private static final String PASSWORD = "s3cret&+word";
    private static final String LOGIN = "smtp_username = crawler\nsmtp_password = " + PASSWORD + "\n";

    private static GreenMail server;

    @BeforeAll
    static void startServer() {
        server = new GreenMail(new ServerSetup[] {loopback("smtp"), loopback("smtps")});
        server.start();
        server.setUser("crawler@lab.example", "crawler", PASSWORD);
    }

    @AfterAll
    static void stopServer() {
        server.stop();
    }

    @BeforeEach
    void emptyMailboxes() throws Exception {
        server.purgeEmailFromAllMailboxes();
    }

    @Test
    void pendingChangesAreMailedWithTheWayToAuthoriseThem() throws Exception {
        configure(false, LOGIN + "bcc_append = archive@lab.example");
        sample("a", "'note': 'é {{x}}\\r\\nBcc: other@lab.example'");

        String run = pending("retrieve");

        assertThat(server.getReceivedMessages()).hasSize(2);
        MimeMessage mail = server.getReceivedMessages()[0];
        assertThat(mail.getSubject()).isEqualTo("Crawler Update");
        assertThat(mail.getContentType()).startsWith("text/plain");
        assertThat(mail.getHeader("To")).containsExactly("steward@lab.example");
        assertThat(mail.getHeader("From")).containsExactly("crawler@lab.example");
        assertThat(mail.getHeader("Bcc")).isNull();
        assertThat(mail.getContent().toString()).contains("grazer authorize " + run, "name=\"a\"", "é {{x}}");
    }

    @Test
    void onlyAServerSideRunTellsOfWhatItWroteAndADryRunOfNothing() throws Exception {
        configure(false, "");
        crawl("-n");
        crawl();
        assertThat(server.getReceivedMessages()).isEmpty();

        sample("a", "'count': 2");
        grazer.withVariable("SHARED_DIR", home.resolve("r7").toString());
        crawl();
        crawl();

        assertThat(server.getReceivedMessages()).hasSize(1);
        assertThat(server.getReceivedMessages()[0].getContent().toString())
                .contains("inserted 0 and updated 1", "https://lab.example/Shared/r7/userlog.txt")
                .doesNotContain("CrawlerRun");
    }

    @Test
    void serverSideMailsLinkToTheStatusRecordAndThePage() throws Exception {
        crawl();
        configure(false, "");
        Path ini = folder.resolve("pylinkahead.ini");
        Files.writeString(ini, Files.readString(ini).replace("[Email]", "create_crawler_status_records = 1\n[Email]"));
        grazer.file("status.yml", ServerSideRunTest.STATUS_MODEL).run("model", "sync", "status.yml", "--yes");
        grazer.withVariable("SHARED_DIR", home.resolve("r7").toString());
        sample("a", "'Site': {'name': 'north'}");

        String run = pending("insert");

        assertThat(server.getReceivedMessages()[0].getContent().toString())
                .contains("https://lab.example/Entity/?query=FIND%20RECORD%20CrawlerRun%20WITH%20run_id%3D%27" + run);
        assertThat(server.getReceivedMessages()[1].getContent().toString())
                .contains("https://lab.example/Shared/r7/" + run + ".html");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "false | smtp_auth_no_tls_servers = mail.lab.example | without TLS",
                "false | smtp_starttls = true | STARTTLS",
                "false | smtp_timeout = soon | smtp_timeout must be a number",
                "false | bcc_append = a@lab.example;  Subject: other | bcc_append must be mail addresses",
                "true | smtp_tls = true | certif",
                "true | smtp_tls = true;smtp_tls_cacert = cfood.yml | PEM",
                "true | smtp_tls = true;smtp_tls_cacert = server.pem | no mail was sent: 127.0.0.1"
            })
    void mailThatCannotBeSentSafelyIsAWarning(boolean secure, String settings, String cause) throws Exception {
        configure(secure, LOGIN + settings.replace(';', '\n'));

        Grazer.Result result = crawl("-s", "retrieve");

        assertThat(result.code()).isZero();
        assertThat(result.err())
                .startsWith("warning: no mail was sent")
                .contains(cause)
                .doesNotContain(PASSWORD);
        assertThat(server.getReceivedMessages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"smtp_tls_verify = false", "smtp_tls_cacert = server.pem\nsmtp_tls_check_hostname = off"})
    void tlsWinsOverStartTlsAndLetsThePasswordGoToAnyHost(String trust) throws Exception {
        configure(true, LOGIN + "smtp_tls = on\nsmtp_starttls = on\nsmtp_auth_no_tls_servers =\n" + trust);

        assertThat(crawl("-s", "retrieve").err()).isEmpty();
        assertThat(server.getReceivedMessages()).hasSize(1);
    }

    @Test
    void startTlsHidesTheLoginAndTheMailAndNeedsATrustedCertificate() throws Exception {
        LoopbackCertificate certificate = LoopbackCertificate.makeIn(home);
        grazer.file("relay.pem", certificate.certificatePem());

        assertThat(crawlThroughStartTls(certificate, "server.pem")).contains("no mail was sent", "certif");
        assertThat(server.getReceivedMessages()).isEmpty();

        assertThat(crawlThroughStartTls(certificate, "relay.pem")).isEmpty();
        assertThat(server.getReceivedMessages()).hasSize(1);
        assertThat(server.getReceivedMessages()[0].getContent().toString()).contains("grazer authorize");
    }

    /** Returns the warnings. */
    private String crawlThroughStartTls(LoopbackCertificate certificate, String trusted) throws Exception {
        try (StartTlsRelay relay =
                new StartTlsRelay(certificate.serving(), server.getSmtp().getPort())) {
            configure(
                    relay.port(),
                    LOGIN + "smtp_starttls = on\nsmtp_auth_no_tls_servers =\nsmtp_tls_cacert = " + trusted);
            String warnings = crawl("-s", "retrieve").err();
            assertThat(relay.inTheClear()).as(warnings).containsExactly("EHLO", "STARTTLS");
            return warnings;
        }
    }

    @Test
    void refusedLoginShowsThePasswordInNoLog() throws Exception {
        configure(false, "smtp_username = crawler\nsmtp_password = wrong-word");
        grazer.withVariable("SHARED_DIR", home.toString());

        Grazer.Result result = crawl("-s", "retrieve", "--debug");

        assertThat(result.out() + result.err() + Files.readString(home.resolve("debuglog.txt")))
                .contains("the login was refused")
                .doesNotContain("wrong-word");
    }

    private void configure(boolean secure, String more) throws Exception {
        configure((secure ? server.getSmtps() : server.getSmtp()).getPort(), more);
    }

    private void configure(int port, String more) throws Exception {
        grazer.file("server.pem", certificate()).file("pylinkahead.ini", """
                [caoscrawler]
                send_crawler_notifications = true
                public_host_url = https://lab.example
                sendmail_from_address = crawler@lab.example
                sendmail_to_address = steward@lab.example
                [Email]
                smtp_server = 127.0.0.1
                smtp_port = %d
                %s
                """.formatted(port, more));
    }

    /** The one that GreenMail comes with, which is made out to no host. */
    private static String certificate() throws Exception {
        KeyStore keys = KeyStore.getInstance("PKCS12");
        try (InputStream in = GreenMail.class.getResourceAsStream("/greenmail.p12")) {
            keys.load(in, "changeit".toCharArray());
        }
        byte[] encoded = keys.getCertificate(keys.aliases().nextElement()).getEncoded();
        return LoopbackCertificate.pem("CERTIFICATE", encoded);
    }

    private static ServerSetup loopback(String protocol) {
        ServerSetup setup = new ServerSetup(0, "127.0.0.1", protocol).dynamicPort();
        setup.setServerStartupTimeout(60_000);
        return setup;
    }
}
