package dev.grazer.web.page;

import dev.grazer.store.Store;
import dev.grazer.text.Limit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The data model, as a diagram and as a table.
 *
 * @param tooMany why there is no diagram; empty if there is one, or no type
 */
record ModelPage(List<ModelType> types, @Nullable Diagram diagram, String tooMany) implements View {
    private static final Limit TYPES = new Limit("diagram-types", 200);

    static void show(PageRequest visit) {
        List<ModelType> types = ModelType.allOf(visit.store().read(Store::definitions));
        if (types.size() > TYPES.value()) {
            visit.show(new ModelPage(types, null, TYPES.exceeded("record types").problem()));
        } else {
            visit.show(new ModelPage(types, types.isEmpty() ? null : Diagram.of(types), ""));
        }
    }

    @Override
    public String template() {
        return "model";
    }

    @Override
    public String title() {
        return "Data model";
    }

    boolean hasTypes() {
        return !types.isEmpty();
    }
}
