package org.keelmark.ui.viewer;

/**
 * A comment's marker on a drawing.
 *
 * @param label the few characters shown on it, such as the comment's number
 */
public record Pin(String id, String label, Mark mark, boolean closed) {}
