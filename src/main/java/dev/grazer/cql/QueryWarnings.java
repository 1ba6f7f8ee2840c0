package dev.grazer.cql;

import dev.grazer.entity.DateTimes;
import dev.grazer.entity.Entity;
import dev.grazer.text.Messages;
import dev.grazer.text.Names;
import dev.grazer.text.Warnings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Points out the parts of a query that are valid but can match nothing, as a misspelled name is. */
public final class QueryWarnings {
    private final Subtypes subtypes;
    private final List<String> names;
    private final Warnings warnings;

    /** Takes every RecordType and Property of the store. */
    public QueryWarnings(List<Entity> definitions, Warnings warnings) {
        this.subtypes = new Subtypes(definitions);
        this.names = definitions.stream().map(Entity::text).toList();
        this.warnings = warnings;
    }

    public void aboutColumns(List<Selector> columns) {
        for (Selector column : columns) {
            column.steps().stream()
                    .filter(step -> OwnColumn.named(step).isEmpty())
                    .forEach(this::aboutProperty);
        }
    }

    public void about(Subject subject) {
        // It may well be the name of a Record, so only a near miss is worth a word.
        if (subject.name() instanceof TextPattern name
                && !name.hasStars()
                && subtypes.of(name.text()).isEmpty()) {
            Messages.closest(name.text(), names).ifPresent(close -> warnOfUnknown("type", name.text()));
        }
        if (subject.filter() != null) {
            about(subject.filter());
        }
    }

    private void about(Filter filter) {
        if (filter instanceof Filter.And and) {
            and.filters().forEach(this::about);
        } else if (filter instanceof Filter.Or or) {
            or.filters().forEach(this::about);
        } else if (filter instanceof Filter.Not not) {
            about(not.filter());
        } else if (filter instanceof Filter.References references) {
            aboutProperty(references.property());
            about(references.targets());
        } else if (filter instanceof Filter.ReferencedBy referenced) {
            aboutProperty(referenced.property());
            about(referenced.sources());
        } else if (filter instanceof Filter.OnProperty onProperty) {
            aboutProperty(onProperty.property());
            aboutDate(onProperty);
        }
    }

    private void aboutDate(Filter filter) {
        if (filter instanceof Filter.Comparison comparison
                && comparison.operator().isForTimesOnly()
                && DateTimes.parse(comparison.value()).isEmpty()) {
            warnings.warn(Messages.quote(comparison.value()) + " is no date such as 2031, 2031-04 or 2031-04-09");
        }
    }

    private void aboutProperty(@Nullable String property) {
        if (property != null
                && subtypes.of(property).isEmpty()
                && !Names.fold(property).equals(OwnColumn.ID.word())) {
            warnOfUnknown("property", property);
        }
    }

    private void warnOfUnknown(String what, String name) {
        warnings.warn("the data model has no " + what + " " + Messages.quote(name) + Messages.didYouMean(name, names));
    }
}
