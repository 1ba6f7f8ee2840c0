package dev.grazer.web.page;

/** What a page shows: a record whose components its template reads. Templates escape every value. */
interface View {
    /** The name of the template, which is also that of the page's entry in the navigation if it has one. */
    String template();

    String title();
}
