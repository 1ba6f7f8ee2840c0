package dev.grazer.text.value;

public enum BooleanValue implements Value {
    FALSE,
    TRUE;

    public boolean value() {
        return this == TRUE;
    }

    @Override
    public String text() {
        return value() ? "True" : "False";
    }
}
