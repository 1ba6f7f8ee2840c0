package dev.grazer.web.page;

import dev.grazer.entity.Entity;

/**
 * A text that may lead somewhere.
 *
 * @param address empty if it does not
 */
record PageLink(String text, String address) {
    static PageLink plain(String text) {
        return new PageLink(text, "");
    }

    /** For a part of the data model, which has a name. Others have {@link EntityLinks}. */
    static PageLink to(Entity definition) {
        return new PageLink(definition.text(), PageAddresses.record(definition));
    }
}
