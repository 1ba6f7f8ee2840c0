package dev.grazer.sync.notice;

import com.samskivert.mustache.Escapers;
import java.util.UUID;

/** The HTML of a server-side run. Whatever it is given appears as text. */
public final class Html {
    private Html() {}

    /** One line of a log. */
    public static String line(String text) {
        String level = text.startsWith("error: ") ? "danger" : text.startsWith("warning: ") ? "warning" : "info";
        return "<div class=\"alert alert-" + level + "\" style=\"white-space: pre-wrap\">" + escape(text) + "</div>";
    }

    /** The start of a page. HTML needs no end tags for it, so a log can be read while it grows. */
    public static String start(String title) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <title>%1$s</title>
                <h1>%1$s</h1>
                """.formatted(escape(title));
    }

    /**
     * A page with the pending changes, and a form that has the server's script authorise them.
     *
     * @param server its address, with a slash at the end
     */
    public static String authorization(UUID run, String changes, String server, String directory) {
        return start("Pending changes of the run " + run)
                + """
                <form action="%sscripting" method="post">
                <input type="hidden" name="call" value="crawl.py">
                <input type="hidden" name="-p0" value="">
                <input type="hidden" name="-p1" value="%s">
                <input type="hidden" name="-Oauthorize-run" value="%s">
                <input type="submit" value="Authorise">
                </form>
                <pre style="white-space: pre-wrap">%s</pre>
                """.formatted(escape(server), escape(directory), run, escape(changes));
    }

    private static String escape(String text) {
        return Escapers.HTML.escape(text);
    }
}
