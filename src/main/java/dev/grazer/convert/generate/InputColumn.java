package dev.grazer.convert.generate;

import dev.grazer.entity.Datatype;

/**
 * A column of the input.
 *
 * @param datatype a basic one, or the record type of its value labels
 * @param description empty if there is none
 */
record InputColumn(String name, Datatype datatype, String description) {}
