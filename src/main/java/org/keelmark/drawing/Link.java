package org.keelmark.drawing;

/**
 * Someone's word that a cell of the datasheet is the figure at this place. It is read again at
 * every check, and stands in for the label that would be matched by the row's id.
 *
 * @param table the table's id
 * @param row the row's id
 * @param field the column's id
 * @param place a box around the middles of the figure's words
 */
public record Link(String table, String row, String field, Place place) {}
