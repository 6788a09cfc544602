package org.keelmark.rules.register;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keelmark.rules.Book;

/** How the four books number their sections, and which of them a clause cites. */
final class Numbering {
  private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(\\d+)");
  private static final Pattern CHAPTER = Pattern.compile("(?:Ch |6-)?(\\d+).*");

  /** Another Part or instrument, whose numbers are not this book's, up to the next semicolon. */
  private static final Pattern FOREIGN =
      Pattern.compile("\\b(?:Pt|Part|Code|SOLAS|MARPOL|IACS|IEC|ISO|MSC|NR ?\\d+)\\b[^;]*");

  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<to>\\bto\\b)|LR (?<front>[IV]+)\\b[.\\d]*|(?<abs>\\d-\\d+-\\d+)/?|\\[[^]]*]"
              + "|\\b(?<word>Ch|Chapter|Sec|App|Tab|Tables?|Fig|Figures?|No\\.|notes?|items?)"
              + " (?:LR )?(?<label>[A-Z]\\b|\\d+(?:\\.\\d+)*)"
              + "|(?<number>\\d+(?:\\.\\d+)*)(?:-\\d+)?");

  /**
   * INTLREG's chapters whose tables have the section as their second number, with the first: the
   * chapter's own, but 3 in Chapter 18.
   */
  private static final Map<String, String> TABLE_PREFIXES =
      Map.of("7", "7", "11", "11", "12", "12", "13", "13", "16", "16", "17", "17", "18", "3");

  private final Book book;
  private final List<String> sections = new ArrayList<>();
  private String chapter = "";
  private boolean inRange;
  private boolean inTables;

  private Numbering(Book book) {
    this.book = book;
  }

  /** The sections that a clause cites; for ABS, the articles where it gives them. */
  static List<String> cited(Book book, String clause) {
    Numbering reader = new Numbering(book);
    Matcher token = TOKEN.matcher(FOREIGN.matcher(clause).replaceAll(""));
    while (token.find()) {
      reader.read(token);
    }
    return reader.sections.stream().distinct().toList();
  }

  /** The chapter's number, or the section's own where it is in no chapter. */
  static String chapter(String section) {
    Matcher matcher = CHAPTER.matcher(section);
    return matcher.matches() ? matcher.group(1) : section;
  }

  /** The section that must come just before this one, or nothing for the first of a run. */
  static List<String> before(String section) {
    Matcher last = LAST_NUMBER.matcher(section);
    if (!last.matches() || last.group(1).equals("Ch ")) {
      return List.of();
    }
    int previous = Integer.parseInt(last.group(2)) - (last.group(1).endsWith("/") ? 2 : 1);
    return previous < 1 ? List.of() : List.of(last.group(1) + previous);
  }

  private void read(Matcher token) {
    if (token.group("front") != null) {
      add("LR " + token.group("front"));
    } else if (token.group("abs") != null) {
      chapter = token.group("abs");
      inTables = false;
      if (!token.group().endsWith("/")) {
        add(chapter);
      }
    } else if (token.group("word") != null) {
      named(token.group("word"), token.group("label"));
    } else if (token.group("number") != null) {
      numbered(token.group("number"));
    }
    boolean repeatsThePrefix = token.group().endsWith("/") || token.group().startsWith("Ch");
    inRange = token.group("to") != null || (inRange && repeatsThePrefix);
  }

  private void named(String word, String label) {
    inTables = word.startsWith("Tab") || word.startsWith("Fig");
    if (word.startsWith("Ch")) {
      chapter = label;
      if (book == Book.LR && label.equals("19")) {
        add("Ch 19");
      }
    } else if (word.equals("Sec") || word.equals("App")) {
      add("Ch " + chapter + ", " + word + " " + label);
    } else if (inTables && book == Book.INTLREG) {
      numbered(label);
    } else if (inTables && book == Book.LR && label.startsWith("6.")) {
      add("6.2");
    }
  }

  private void numbered(String number) {
    List<String> parts = List.of(number.split("\\.", -1));
    if (book == Book.ABS && !chapter.isEmpty() && !(inTables && parts.size() == 1)) {
      add(chapter + "/" + parts.get(0));
    } else if (book == Book.LR && parts.size() > 1) {
      boolean tableOfMaterials = inTables && number.matches("6\\.\\d");
      add(tableOfMaterials ? "6.2" : parts.get(0) + "." + parts.get(1));
    } else if (book == Book.INTLREG && !chapter.isEmpty() && parts.size() > 1) {
      boolean byChapter = inTables && parts.get(0).equals(TABLE_PREFIXES.get(chapter));
      add("Ch " + chapter + ", Sec " + parts.get(byChapter ? 1 : 0));
    }
  }

  private void add(String section) {
    if (inRange && !sections.isEmpty()) {
      String from = sections.get(sections.size() - 1);
      List<String> between = new ArrayList<>();
      for (List<String> each = before(section); !each.isEmpty(); each = before(each.get(0))) {
        if (each.contains(from)) {
          sections.addAll(between);
        }
        between.addAll(0, each);
      }
    }
    sections.add(section);
  }
}
