package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * Tells this server's forms from those that another site has made up. A form's token is a signature of the browser's
 * session, or before the login of a random cookie, and no other site can read either.
 */
final class FormTokens {
    private static final String COOKIE = "GrazerVisitor";
    private static final String ALGORITHM = "HmacSHA256";

    private final SecureRandom random = new SecureRandom();
    private final SecretKeySpec key = new SecretKeySpec(randomBytes(), ALGORITHM);

    /** The token for the forms of a logged-in user. */
    String ofSession(String sessionToken) {
        return sign("session " + sessionToken);
    }

    /** The token for the login form. A browser that lacks the cookie gets one with the answer. */
    String ofVisitor(HttpServerRequest request) {
        Cookie cookie = request.getCookie(COOKIE);
        if (cookie == null) {
            cookie = Cookie.cookie(COOKIE, HexFormat.of().formatHex(randomBytes()))
                    .setPath(PageAddresses.SIGN_IN)
                    .setHttpOnly(true)
                    .setSameSite(CookieSameSite.LAX)
                    .setSecure(request.isSSL());
            request.response().addCookie(cookie);
        }
        return sign("visitor " + cookie.getValue());
    }

    static boolean isIn(FormFields form, String token) {
        return MessageDigest.isEqual(token.getBytes(UTF_8), form.text("token").getBytes(UTF_8));
    }

    private String sign(String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key);
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java has " + ALGORITHM, e);
        }
    }

    private byte[] randomBytes() {
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        return bytes;
    }
}
