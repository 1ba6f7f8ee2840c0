package dev.grazer.text.value;

import java.time.LocalDate;

public record DateValue(LocalDate date) implements Value {
    @Override
    public String text() {
        return date.toString();
    }

    @Override
    public String repr() {
        return "datetime.date(" + date.getYear() + ", " + date.getMonthValue() + ", " + date.getDayOfMonth() + ")";
    }
}
