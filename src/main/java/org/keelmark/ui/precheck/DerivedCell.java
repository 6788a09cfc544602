package org.keelmark.ui.precheck;

/**
 * A cell whose value was not given, but follows from others.
 *
 * @param row its place in the table, from 0
 * @param text the value, as {@link org.keelmark.datasheet.Cells#text} writes it
 * @param how what it follows from, as a sentence
 */
public record DerivedCell(String table, int row, String field, String text, String how) {}
