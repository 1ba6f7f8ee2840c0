package dev.grazer.text.schema;

import dev.grazer.text.InputException;
import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.Arrays;

/** A version of JSON Schema. */
enum SchemaVersion {
    DRAFT_4("http://json-schema.org/draft-04/schema#"),
    DRAFT_6("http://json-schema.org/draft-06/schema#"),
    DRAFT_7("http://json-schema.org/draft-07/schema#"),
    DRAFT_2019_09("https://json-schema.org/draft/2019-09/schema"),
    DRAFT_2020_12("https://json-schema.org/draft/2020-12/schema");

    static final String KEY = "$schema";

    private final String id;

    SchemaVersion(String id) {
        this.id = id;
    }

    /** The draft that the schema names. Without one that is known, it is the latest. */
    static SchemaVersion of(Value schema) {
        String named = schema instanceof MappingValue mapping
                ? bare(mapping.get(KEY).map(Value::text).orElse(""))
                : "";
        if (named.matches("json-schema\\.org/draft-0[0-3]/schema")) {
            throw new InputException("drafts before draft 4 are not supported");
        }
        return Arrays.stream(values())
                .filter(draft -> bare(draft.id).equals(named))
                .findFirst()
                .orElse(DRAFT_2020_12);
    }

    String id() {
        return id;
    }

    private static String bare(String id) {
        return id.replaceAll("^https?://|#$", "");
    }
}
