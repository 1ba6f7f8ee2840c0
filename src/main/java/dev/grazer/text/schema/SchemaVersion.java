package dev.grazer.text.schema;

import dev.grazer.text.value.MappingValue;
import dev.grazer.text.value.Value;
import java.util.Arrays;

/** A version of JSON Schema. */
enum SchemaVersion {
    /** Neither library knows it, so {@link Draft3} rewrites such a schema. */
    DRAFT_3("http://json-schema.org/draft-03/schema#"),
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

        return Arrays.stream(values())
                .filter(draft -> bare(draft.id).equals(named))
                .findFirst()
                .orElse(DRAFT_2020_12);
    }

    /** Whether the address is that of a draft's own schema. */
    static boolean isDraft(String address) {
        return Arrays.stream(values()).anyMatch(draft -> bare(draft.id).equals(bare(address)));
    }

    String id() {
        return id;
    }

    private static String bare(String id) {
        return id.replaceAll("^https?://|#$", "");
    }
}
