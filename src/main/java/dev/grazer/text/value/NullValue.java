package dev.grazer.text.value;

/** No value. */
public enum NullValue implements Value {
    NULL;

    @Override
    public String text() {
        return "None";
    }
}
