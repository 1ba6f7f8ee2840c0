package dev.grazer.web;

import dev.grazer.text.InputException;
import dev.grazer.text.UserFile;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import javax.net.ssl.X509KeyManager;

/**
 * What a server proves its name with, as two PEM files.
 *
 * @param certificate the server's own, and after it those that lead to an authority
 * @param key its private key, RSA or EC, without a passphrase
 */
public record Tls(UserFile certificate, UserFile key) {
    private static final int MOST_BYTES = 1 << 20;

    /** Reads and checks both files. Left to itself, a server would start with a wrong key and fail every handshake. */
    PemKeyCertOptions load(Vertx vertx) {
        PemKeyCertOptions pem =
                new PemKeyCertOptions().setCertValue(read(certificate)).setKeyValue(read(key));
        try {
            new PemTrustOptions().addCertValue(pem.getCertValue()).loadKeyStore(vertx);
        } catch (Exception e) {
            throw new InputException(certificate.location(), "this is no certificate in PEM form", e);
        }
        X509KeyManager keys;
        String alias;
        try {
            alias = pem.loadKeyStore(vertx).aliases().nextElement();
            keys = (X509KeyManager) pem.getKeyManagerFactory(vertx).getKeyManagers()[0];
        } catch (Exception e) {
            throw new InputException(
                    key.location(),
                    "this is no RSA or EC key in PEM form for the certificate, or it has a passphrase",
                    e);
        }
        if (!arePair(keys.getPrivateKey(alias), keys.getCertificateChain(alias)[0].getPublicKey())) {
            throw new InputException(key.location(), "this key does not belong to " + certificate.shown());
        }
        return pem;
    }

    private static boolean arePair(PrivateKey privateKey, PublicKey publicKey) {
        try {
            Signature signature = signatureFor(privateKey);
            signature.initSign(privateKey);
            byte[] signed = signature.sign();
            signature.initVerify(publicKey);
            return signature.verify(signed);
        } catch (GeneralSecurityException ofAnotherKindOrSize) {
            return false;
        }
    }

    private static Signature signatureFor(Key key) throws GeneralSecurityException {
        return Signature.getInstance(key.getAlgorithm().equals("EC") ? "SHA256withECDSA" : "SHA256withRSA");
    }

    private static Buffer read(UserFile file) {
        try (InputStream in = Files.newInputStream(file.path())) {
            return Buffer.buffer(in.readNBytes(MOST_BYTES));
        } catch (IOException e) {
            throw InputException.unreadable(file.shown(), e);
        }
    }
}
