package org.keelmark.rules;

/**
 * Something that a ship need not have. A datasheet says that it has none by listing the id under
 * {@link Declaration#NONE_FITTED}. Every optional table is one, under the table's id; figures join
 * one through {@link Field#orNone}.
 *
 * @param label names the thing, as "Wire in place of anchor chain"
 */
public record Fitting(String id, String label) {}
