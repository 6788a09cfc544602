package org.keelmark.notation.export;

import java.util.List;
import org.keelmark.pdf.Flow;

/** A table that can be printed or put in a workbook. A cell is text or a {@link LocalDate}. */
record Listing(String title, List<Flow.Column> columns, List<List<Object>> rows) {}
