package dev.grazer.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.grazer.LoopbackCertificate;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TlsTest {
    @TempDir
    static Path folder;

    private static KeyStore keys;

    @BeforeAll
    static void makeCertificate() throws IOException, InterruptedException, GeneralSecurityException {
        LoopbackCertificate made = LoopbackCertificate.makeIn(folder);
        keys = made.keys();
        byte[] other = KeyPairGenerator.getInstance("EC")
                .generateKeyPair()
                .getPrivate()
                .getEncoded();
        Files.writeString(folder.resolve("cert.pem"), made.certificatePem());
        Files.writeString(folder.resolve("key.pem"), made.keyPem());
        Files.writeString(folder.resolve("other.pem"), LoopbackCertificate.pem("PRIVATE KEY", other));
    }

    @Test
    void servesHttpsWithASecureCookie() throws GeneralSecurityException {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(keys);
        SSLContext ssl = SSLContext.getInstance("TLS");
        ssl.init(null, trust.getTrustManagers(), null);

        try (TestServer server = start("cert.pem", "key.pem")) {
            Client client = new Client(
                    server.url(), HttpClient.newBuilder().sslContext(ssl).build());

            assertThat(server.url()).startsWith("https://");
            assertThat(client.login(TestServer.USER, TestServer.PASSWORD).header("Set-Cookie"))
                    .endsWith("; Secure");
            assertThat(client.insert("<RecordType name='T'/>").ids()).hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "none.pem, key.pem, none.pem: cannot be read",
        "key.pem, cert.pem, key.pem: this is no certificate",
        "cert.pem, keys.p12, keys.p12: this is no RSA or EC key",
        "cert.pem, other.pem, other.pem: this key does not belong to cert.pem"
    })
    void wrongFileIsNamed(String certificate, String key, String message) {
        assertThatThrownBy(() -> start(certificate, key)).hasMessageStartingWith(message);
    }

    private static TestServer start(String certificate, String key) {
        Tls tls =
                new Tls(new UserFile(folder.resolve(certificate), certificate), new UserFile(folder.resolve(key), key));
        return TestServer.on(folder.resolve("store"), new Listening(Listening.LOOPBACK, 0, tls));
    }
}
