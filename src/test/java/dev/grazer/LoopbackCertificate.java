package dev.grazer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A self-signed certificate for 127.0.0.1, with its key. */
public record LoopbackCertificate(KeyStore keys) {
    private static final String PASSWORD = "secret";

    /** Leaves {@code keys.p12} in the folder. */
    public static LoopbackCertificate makeIn(Path folder)
            throws IOException, InterruptedException, GeneralSecurityException {
        String options = "-genkeypair -keyalg EC -alias lab -dname CN=lab -ext san=ip:127.0.0.1 -keystore keys.p12";
        ProcessBuilder command = new ProcessBuilder((options + " -storepass " + PASSWORD).split(" "));
        command.command()
                .add(
                        0,
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString());
        assertThat(command.directory(folder.toFile()).start().waitFor()).isZero();
        return new LoopbackCertificate(
                KeyStore.getInstance(folder.resolve("keys.p12").toFile(), PASSWORD.toCharArray()));
    }

    public String certificatePem() throws GeneralSecurityException {
        return pem("CERTIFICATE", keys.getCertificate("lab").getEncoded());
    }

    public String keyPem() throws GeneralSecurityException {
        return pem("PRIVATE KEY", keys.getKey("lab", PASSWORD.toCharArray()).getEncoded());
    }

    /** For a server that presents it. */
    public SSLContext serving() throws GeneralSecurityException {
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(keys, PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        return tls;
    }

    public static String pem(String label, byte[] content) {
        return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                .formatted(label, Base64.getMimeEncoder().encodeToString(content), label);
    }
}
