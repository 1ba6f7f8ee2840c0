package dev.grazer.cfood;

import dev.grazer.text.InputException;
import dev.grazer.text.yaml.YamlNode;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code crawler-version} that a cfood asks for. */
final class LanguageVersion {
    private static final String IMPLEMENTED = "0.15.0";

    /** Only the numbers count: a pre-release sorts before its release, and so is later only if that is. */
    private static final Pattern VERSION = Pattern.compile(
            "v?(?:0+!)?(\\d{1,30}(?:\\.\\d{1,30}){0,30})(?:-\\d+)?(?:[-_.]?(?:a|b|c|r|rc|rev|alpha|beta|pre|preview|post|dev)[-_.]?\\d*){0,3}(?:\\+[\\w.-]+)?",
            Pattern.CASE_INSENSITIVE);

    private LanguageVersion() {}

    /** Refuses a version that is later than the one implemented. */
    static void check(YamlNode wanted) {
        String written =
                wanted instanceof YamlNode.Scalar scalar ? scalar.written().strip() : "";
        Matcher version = VERSION.matcher(written);
        if (!version.matches()) {
            throw wanted.mustBe("crawler-version", "a version such as " + IMPLEMENTED);
        }
        if (isLater(version.group(1).split("\\.", -1), IMPLEMENTED.split("\\.", -1))) {
            throw new InputException(
                    wanted.where(),
                    "the cfood needs crawler-version " + written + ", but Grazer implements " + IMPLEMENTED);
        }
    }

    private static boolean isLater(String[] wanted, String[] implemented) {
        for (int i = 0; i < wanted.length; i++) {
            int order =
                    new BigInteger(wanted[i]).compareTo(new BigInteger(i < implemented.length ? implemented[i] : "0"));
            if (order != 0) {
                return order > 0;
            }
        }
        return false;
    }
}
