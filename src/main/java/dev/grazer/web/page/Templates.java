package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.grazer.web.login.Authenticator;
import dev.grazer.web.login.UserRole;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns views into HTML. A template is read when it is first needed. */
final class Templates {
    private static final Mustache.Compiler COMPILER = Mustache.compiler()
            .strictSections(true)
            .emptyStringIsFalse(true)
            .withLoader(name -> new StringReader(source(name)));

    private final Map<String, Template> compiled = new ConcurrentHashMap<>();

    /**
     * What is around every view.
     *
     * @param user empty for a visitor who is not logged in
     * @param token for the forms of a logged-in user
     */
    record Frame(String user, String userRole, boolean mayEdit, boolean isAdmin, String token, List<Tab> tabs) {
        static Frame around(View view, Authenticator.@Nullable LoggedIn user, String token, boolean hasChanges) {
            UserRole role = user == null ? UserRole.VIEWER : user.role();
            return new Frame(
                    user == null ? "" : user.name(),
                    role == UserRole.VIEWER ? role.word() : "",
                    role.includes(UserRole.EDITOR),
                    role.includes(UserRole.ADMIN),
                    token,
                    Stream.of(
                                    Tab.of("Search", PageAddresses.SEARCH, view, "search"),
                                    Tab.of(
                                            "Changes",
                                            PageAddresses.CHANGES,
                                            view,
                                            "changes",
                                            "diff",
                                            "done",
                                            "source-list"),
                                    Tab.of("Data model", PageAddresses.MODEL, view, "model"),
                                    Tab.of("Status", PageAddresses.STATUS, view, "status"))
                            .filter(tab -> hasChanges || !tab.address().equals(PageAddresses.CHANGES))
                            .toList());
        }

        /** The section around each text of the store that stands in a line with others. */
        Mustache.Lambda isolated() {
            return (text, out) -> out.write(WritingDirection.isolate(text.execute()));
        }
    }

    record Tab(String label, String address, boolean isCurrent) {
        static Tab of(String label, String address, View view, String... templates) {
            return new Tab(label, address, List.of(templates).contains(view.template()));
        }
    }

    String render(View view, Frame frame) {
        StringWriter html = new StringWriter();
        compiled.computeIfAbsent(view.template(), name -> COMPILER.compile(source(name)))
                .execute(view, frame, html);
        return html.toString();
    }

    /** A template or an asset. */
    static String resource(String name) {
        try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String source(String name) {
        return resource(name + ".mustache");
    }
}
