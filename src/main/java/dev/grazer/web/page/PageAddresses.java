package dev.grazer.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.grazer.cql.QueryEditor;
import dev.grazer.entity.Entity;
import java.net.URLEncoder;
import java.util.Set;
import java.util.regex.Pattern;

/** The addresses of the pages. */
final class PageAddresses {
    static final String SEARCH = "/";
    static final String CSV = "/results.csv";
    static final String CRATE = "/results.zip";
    static final String RECORD = "/record";
    static final String MODEL = "/model";
    static final String STATUS = "/status";
    static final String CHANGES = "/changes";
    static final String CRAWL = "/changes/crawl";
    static final String UNDO = "/changes/undo";
    static final String PENDING = "/changes/pending";
    static final String STALE = "/changes/stale";
    static final String UNMATCHED = "/changes/unmatched";
    static final String FILE = "/file";
    static final String IMAGE = "/file/image";
    static final String RUN_SHORTCUT = "/shortcuts/run";
    static final String SIGN_IN = "/signin";

    private static final Set<String> AFTER_LOGIN = Set.of(
            SEARCH,
            CSV,
            CRATE,
            RECORD,
            MODEL,
            STATUS,
            CHANGES,
            CRAWL,
            UNDO,
            PENDING,
            STALE,
            UNMATCHED,
            FILE,
            RUN_SHORTCUT);
    private static final Pattern PLAIN = Pattern.compile("[!-~]*");

    private PageAddresses() {}

    static String query(String cql) {
        return SEARCH + "?query=" + encode(cql);
    }

    static String record(Entity entity) {
        return record(requireNonNull(entity.id()));
    }

    static String record(long id) {
        return RECORD + "?id=" + id;
    }

    static String crawl(long id) {
        return CRAWL + "?id=" + id;
    }

    static String recordsOf(Entity type) {
        return query(queryFor(type.text()));
    }

    /** The query for all Records of a type. */
    static String queryFor(String type) {
        return "FIND RECORD " + QueryEditor.name(type);
    }

    /** The login form, which then leads on to an address. */
    static String signIn(String next) {
        return next.equals(SEARCH) ? SIGN_IN : SIGN_IN + "?next=" + encode(next);
    }

    /** The address if it is that of one of the pages, else the first page. So a login never leads to another site. */
    static String withinSite(String address) {
        return PLAIN.matcher(address).matches() && AFTER_LOGIN.contains(address.split("\\?", 2)[0]) ? address : SEARCH;
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
