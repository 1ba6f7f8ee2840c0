package dev.grazer.service;

import static java.util.Objects.requireNonNull;

import dev.grazer.text.InputException;
import dev.grazer.text.Limit;
import dev.grazer.text.SourceLocation;
import dev.grazer.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.camel.Exchange;

/** The bean {@code inbox}, for routes that take requests from files that people or instruments drop. */
public final class Inbox {
    private static final Limit BYTES = new Limit("inbox-file-bytes", 4 << 20);

    private final Log log;

    Inbox(Log log) {
        this.log = log;
    }

    /** The file's content, if it is not too large. */
    public byte[] bytes(Exchange exchange) throws IOException {
        try (InputStream in = requireNonNull(exchange.getMessage().getBody(InputStream.class))) {
            byte[] bytes = in.readNBytes(BYTES.intValue());
            if (in.read() >= 0) {
                throw BYTES.exceeded("bytes");
            }
            return bytes;
        }
    }

    /** The file's text in whatever encoding it has, from the line that has the column "source" on. */
    public String table(Exchange exchange) throws IOException {
        String text = TextFiles.decode(bytes(exchange), SourceLocation.of(nameOf(exchange)), log);
        Matcher header =
                Pattern.compile("(?im)(^|[,;\t]) *\"?source\"? *([,;\t]|$)").matcher(text);
        if (!header.find()) {
            throw new InputException("has no header such as source,path,full");
        }
        String delimiter = header.group(2).isEmpty() ? header.group(1) : header.group(2);
        exchange.setVariable(
                "delimiter",
                switch (delimiter) {
                    case ";" -> "semicolon";
                    case "\t" -> "tab";
                    default -> "comma";
                });
        return text.substring(text.lastIndexOf('\n', header.start()) + 1);
    }

    /** Tells the operator of the failure that a route has caught. If the service is stopping, the file stays. */
    public void refuse(Exchange exchange) {
        Throwable failure = requireNonNull(exchange.getProperty(Exchange.EXCEPTION_CAUGHT, Throwable.class));
        if (failure instanceof CancellationException stopping) {
            throw stopping;
        }
        String place = nameOf(exchange) + ":";
        String reason = Reasons.of(failure);
        log.error(reason.startsWith(place) ? reason : place + " " + reason);
    }

    private static String nameOf(Exchange exchange) {
        return Objects.toString(
                exchange.getMessage().getHeader(Exchange.FILE_PATH), "route " + exchange.getFromRouteId());
    }
}
