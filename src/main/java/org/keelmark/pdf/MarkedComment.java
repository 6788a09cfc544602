package org.keelmark.pdf;

import java.util.List;

/**
 * Words and the marks that go with them, as someone drew them in another program.
 *
 * @param text empty if the marks carry no words
 * @param author empty if the file names nobody
 */
public record MarkedComment(String text, String author, List<Markup> marks) {}
