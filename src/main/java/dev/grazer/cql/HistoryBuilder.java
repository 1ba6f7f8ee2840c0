package dev.grazer.cql;

import dev.grazer.cql.Filter.Event;
import dev.grazer.cql.Filter.History;
import dev.grazer.cql.grammar.CqlParser;
import dev.grazer.cql.grammar.CqlParser.HistoryContext;
import dev.grazer.cql.grammar.CqlParser.TimeContext;
import dev.grazer.cql.grammar.CqlParser.UserContext;
import dev.grazer.entity.DateTimes;
import dev.grazer.entity.DateTimes.DateTime;
import dev.grazer.text.Messages;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** Reads the user and the time of {@code INSERTED} and {@code UPDATED}. */
record HistoryBuilder(TreeBuilder tree) {
    private static final Instant EARLIEST = Instant.ofEpochMilli(Long.MIN_VALUE / 2);
    private static final Instant LATEST = Instant.ofEpochMilli(Long.MAX_VALUE / 2);

    History build(HistoryContext history) {
        Event event = history.INSERTED() != null ? Event.INSERTED : Event.UPDATED;
        UserFilter users = history.user() == null ? UserFilter.ANYONE : users(history.user());
        TimeContext time = history.time();
        if (time == null) {
            return new History(event, users, EARLIEST, LATEST);
        }
        DateTime date = date(time);
        return switch (time.getStart().getType()) {
            case CqlParser.BEFORE -> new History(event, users, EARLIEST, date.start());
            case CqlParser.UNTIL -> new History(event, users, EARLIEST, date.end());
            case CqlParser.SINCE -> new History(event, users, date.start(), LATEST);
            case CqlParser.AFTER -> new History(event, users, date.end(), LATEST);
            default -> new History(event, users, date.start(), date.end());
        };
    }

    private static UserFilter users(UserContext user) {
        return new UserFilter(user.userName() == null ? null : Words.pattern(user.userName()), user.SOMEONE() != null);
    }

    private DateTime date(TimeContext time) {
        String text = time.date() == null ? LocalDate.now(ZoneOffset.UTC).toString() : Words.text(time.date());
        return DateTimes.parse(text)
                .orElseThrow(() -> tree.mistake(
                        time.date(),
                        "expected a date such as 2031, 2031-04 or 2031-04-09, but found " + Messages.quote(text)));
    }
}
