package dev.grazer.web.page;

/** What a page shows: a record whose components its template reads. Templates escape every value. */
interface View {
    /** The name of the template, which also says which entry of the navigation the page belongs to. */
    String template();

    String title();
}
