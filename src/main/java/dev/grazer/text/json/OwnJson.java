package dev.grazer.text.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.TSFBuilder;

/** For JSON that Grazer itself has written, which holds texts as long as the input's limits allow. */
public final class OwnJson {
    private OwnJson() {}

    public static TSFBuilder<?, ?> builder() {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build());
    }
}
