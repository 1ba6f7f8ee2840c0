package dev.grazer.sync.notice;

import dev.grazer.text.GrazerException;
import jakarta.mail.AuthenticationFailedException;
import java.net.UnknownHostException;
import java.util.Objects;
import org.apache.camel.CamelContext;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.component.mail.MailComponent;
import org.apache.camel.component.mail.MailConfiguration;
import org.apache.camel.component.mail.MailEndpoint;

/** Sends one mail. The text is only ever the body, and no setting passes through a URI, which Camel would log. */
final class Mailer {
    private static final String SUBJECT = "Crawler Update";

    private Mailer() {}

    static void send(MailSettings settings, String text, CamelContext camel) {
        MailEndpoint endpoint =
                new MailEndpoint("smtp:grazer", new MailComponent(camel), configuration(settings, camel));
        ProducerTemplate producer = camel.createProducerTemplate();
        try {
            Exception failure = producer.send(
                            endpoint, exchange -> exchange.getIn().setBody(text))
                    .getException();
            if (failure != null) {
                throw new GrazerException(settings.host() + ":" + settings.port() + ": " + reason(failure));
            }
        } finally {
            producer.stop();
        }
    }

    private static MailConfiguration configuration(MailSettings settings, CamelContext camel) {
        MailConfiguration mail = new MailConfiguration(camel);
        mail.configureProtocol("smtp");
        mail.setHost(settings.host());
        mail.setPort(settings.port());
        mail.setFrom(settings.sender());
        mail.setTo(settings.recipients());
        settings.blindCopies().ifPresent(mail::setBcc);
        mail.setSubject(SUBJECT);
        mail.setContentType("text/plain; charset=UTF-8");
        mail.setAdditionalJavaMailProperties(settings.connection());
        settings.user().ifPresent(user -> {
            mail.setUsername(user);
            mail.setPassword(settings.password());
        });
        return mail;
    }

    /** The answer to a login is not repeated, since a server may quote what it was sent. */
    private static String reason(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !(cause instanceof AuthenticationFailedException)) {
            cause = cause.getCause();
        }
        if (cause instanceof AuthenticationFailedException) {
            return "the login was refused; check smtp_username and smtp_password";
        }
        return cause instanceof UnknownHostException
                ? "unknown host"
                : Objects.requireNonNullElse(cause.getMessage(), "the connection failed")
                        .strip();
    }
}
