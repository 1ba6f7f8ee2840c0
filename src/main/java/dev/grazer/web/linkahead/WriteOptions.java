package dev.grazer.web.linkahead;

import dev.grazer.text.Names;
import dev.grazer.web.http.Call;
import java.util.Optional;

/**
 * What the method and the flags of a write ask for.
 *
 * @param isStrict whether warnings count as errors
 * @param missingObligatory {@code ignore}, {@code warn}, or anything else for an error
 */
record WriteOptions(boolean isUpdate, boolean uniqueNames, boolean isStrict, String missingObligatory) {
    private static final String MISSING_OBLIGATORY = "force-missing-obligatory";

    static WriteOptions of(Call call, boolean isUpdate) {
        return new WriteOptions(
                isUpdate,
                isSet(call.parameter("uniquename")),
                isSet(call.parameter("strict")),
                call.parameter(MISSING_OBLIGATORY).orElse("error"));
    }

    /** An entity's own flag wins over that of the request. */
    String missingObligatory(SubmittedEntity draft) {
        return Names.fold(draft.sent().flags().getOrDefault(MISSING_OBLIGATORY, missingObligatory));
    }

    private static boolean isSet(Optional<String> flag) {
        return flag.filter(value -> value.isEmpty() || Boolean.parseBoolean(value))
                .isPresent();
    }
}
