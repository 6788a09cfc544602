package org.keelmark.datasheet;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.keelmark.rules.Book;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.register.Ledger;
import org.keelmark.rules.register.Registers;

/**
 * Writes the manual's pages on the calculators from their declarations and the built-in registers.
 */
public final class ReferencePages {
  private ReferencePages() {}

  /** The Markdown of each page, by its file name. */
  public static Map<String, String> all() {
    Map<String, String> pages = new TreeMap<>();
    Registers registers = Registers.builtIn();
    Set<String> booksWithLedger = new HashSet<>();
    for (Book book : Book.values()) {
      List<Ledger.Section> sections = Ledger.of(book);
      if (!sections.isEmpty()) {
        booksWithLedger.add(book.id());
        pages.put(
            LedgerPage.file(book.id()),
            LedgerPage.of(registers.book(book.id()).orElseThrow(), sections));
      }
    }
    pages.put(CoveragePage.FILE, CoveragePage.of(registers, booksWithLedger));
    for (Calculator calculator : Calculators.all()) {
      pages.put(CalculatorPage.file(calculator.id()), CalculatorPage.of(calculator.declaration()));
    }
    return pages;
  }
}
