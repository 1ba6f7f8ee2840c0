package dev.grazer.store.linkahead;

import dev.grazer.text.IniFile;
import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import org.jspecify.annotations.Nullable;

/**
 * Which certificates a server may show.
 *
 * @param cacert replaces those that Java trusts
 * @param acceptsAny whether there is no check at all
 */
record TrustedCertificates(@Nullable UserFile cacert, boolean acceptsAny) {
    static TrustedCertificates of(ConnectionSection section, ServerSettings.Surroundings surroundings) {
        Path start = surroundings.workingDirectory();
        return new TrustedCertificates(
                section.get("cacert")
                        .map(name ->
                                new UserFile(start.resolve(IniFile.expandHome(name, surroundings.environment())), name))
                        .orElse(null),
                section.isOn("ssl_insecure"));
    }

    /** Null stands for the certificates that Java trusts. */
    @Nullable
    KeyStore certificates() {
        if (cacert == null) {
            return null;
        }
        String problem = "cacert must be a file of certificates in PEM form";
        try (InputStream in = Files.newInputStream(cacert.path())) {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                trusted.setCertificateEntry(Integer.toString(trusted.size()), certificate);
            }
            if (trusted.size() == 0) {
                throw new InputException(cacert.location(), problem);
            }
            return trusted;
        } catch (IOException e) {
            throw InputException.unreadable(cacert.shown(), e);
        } catch (GeneralSecurityException e) {
            throw new InputException(cacert.location(), problem, e);
        }
    }
}
