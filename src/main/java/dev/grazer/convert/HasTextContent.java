package dev.grazer.convert;

/** Marks a converter whose element has a text of its own. Directly below it, a TextElement's {@code match} is for that. */
public interface HasTextContent {
    /** The name of the text element that holds the content. */
    String TEXT_NAME = "#text";
}
