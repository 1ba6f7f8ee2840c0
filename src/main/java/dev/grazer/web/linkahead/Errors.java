package dev.grazer.web.linkahead;

import dev.grazer.wire.Message;

/** The errors that an answer can hold. Clients tell them apart by their codes, and most have the code 0. */
final class Errors {
    static final Message NOTHING_WRITTEN = Message.error(
            12, "One or more entities are not qualified. None of them have been inserted/updated/deleted.");
    static final Message DOES_NOT_EXIST = Message.error(Message.DOES_NOT_EXIST, "Entity does not exist.");
    static final Message NO_DATATYPE = Message.error(110, "Property has no datatype.");
    static final Message UNQUALIFIED_PROPERTIES = Message.error(114, "Entity has unqualified properties.");
    static final Message UNQUALIFIED_PARENTS = Message.error(116, "Entity has unqualified parents.");
    static final Message NAME_NOT_UNIQUE = Message.error(152, "Name is not unique.");
    static final Message NO_TARGET = Message.error(235, "Referenced entity does not exist.");
    static final Message AMBIGUOUS_NAME = other("Several entities have this name. Use an id.");
    static final Message BUILT_IN = other("A built-in entity cannot be changed or deleted.");

    private Errors() {}

    static Message unreadableQuery(String cause) {
        return Message.error(13, "An error occurred during the parsing of this query. " + cause);
    }

    static Message other(String description) {
        return Message.error(0, description);
    }
}
