package dev.grazer.wire;

import org.jspecify.annotations.Nullable;

/** What a server says about a request, a query, an entity or a part of one. Programs rely on the code alone. */
public record Message(Level level, @Nullable Integer code, String description) {
    /** The code of the error for an entity that does not exist. */
    public static final int DOES_NOT_EXIST = 101;

    /** How grave a message is. Any error, at any depth, means that the request failed. */
    public enum Level {
        ERROR("Error"),
        WARNING("Warning"),
        INFO("Info");

        private final String tag;

        Level(String tag) {
            this.tag = tag;
        }

        String tag() {
            return tag;
        }
    }

    public static Message error(int code, String description) {
        return new Message(Level.ERROR, code, description);
    }

    public static Message warning(int code, String description) {
        return new Message(Level.WARNING, code, description);
    }

    public static Message info(int code, String description) {
        return new Message(Level.INFO, code, description);
    }

    public boolean isError() {
        return level == Level.ERROR;
    }

    public boolean hasCode(int wanted) {
        return code != null && code == wanted;
    }
}
