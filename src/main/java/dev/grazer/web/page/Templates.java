package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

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
    record Frame(String user, String token, List<Tab> tabs) {
        static Frame around(View view, String user, String token) {
            return new Frame(
                    user,
                    token,
                    List.of(
                            new Tab(
                                    "Query",
                                    PageAddresses.SEARCH,
                                    view.template().equals("search")),
                            new Tab(
                                    "Data model",
                                    PageAddresses.MODEL,
                                    view.template().equals("model")),
                            new Tab(
                                    "Status",
                                    PageAddresses.STATUS,
                                    view.template().equals("status"))));
        }
    }

    record Tab(String label, String address, boolean isCurrent) {}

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
