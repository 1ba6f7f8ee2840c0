package dev.grazer.web.login;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/**
 * What is kept of a password: its PBKDF2 with HMAC-SHA-512. The cost is kept with it, so that new passwords can get a
 * higher one.
 *
 * @param salt in hexadecimal, like the hash
 */
record PasswordHash(int iterations, String salt, String hash) {
    private static final String SCHEME = "pbkdf2-sha512";
    private static final Pattern FORM = Pattern.compile(SCHEME + ":([1-9][0-9]{0,8}):([0-9a-f]{32}):([0-9a-f]{128})");
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final HexFormat HEX = HexFormat.of();

    static PasswordHash of(String password, int iterations) {
        byte[] salt = new byte[16];
        RANDOM.nextBytes(salt);
        return new PasswordHash(iterations, HEX.formatHex(salt), HEX.formatHex(derive(password, salt, iterations)));
    }

    /** Reads what {@link #format} writes. */
    static Optional<PasswordHash> parse(String text) {
        Matcher parts = FORM.matcher(text);
        return parts.matches()
                ? Optional.of(new PasswordHash(Integer.parseInt(parts.group(1)), parts.group(2), parts.group(3)))
                : Optional.empty();
    }

    String format() {
        return String.join(":", SCHEME, Integer.toString(iterations), salt, hash);
    }

    /** This is slow on purpose. */
    boolean matches(String password) {
        return MessageDigest.isEqual(HEX.parseHex(hash), derive(password, HEX.parseHex(salt), iterations));
    }

    private static byte[] derive(String password, byte[] salt, int iterations) {
        try {
            return SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                    .generateSecret(new PBEKeySpec(password.toCharArray(), salt, iterations, 512))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
