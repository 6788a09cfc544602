package org.keelmark.rules;

/**
 * The edition of a rule book that a calculator follows: a built-in {@link Book}, or a society's.
 */
public interface RuleText {
  /** That of its register's folder. */
  String id();

  /** The short name with the edition, as "BV 2021". */
  String label();

  String title();

  String edition();

  /** The full title with the edition. */
  default String citation() {
    return title() + ", " + edition() + " edition";
  }

  /** A society's own book, named as its {@code book.yaml} names it. */
  static RuleText of(String id, String society, String title, String edition) {
    record Own(String id, String label, String title, String edition) implements RuleText {}
    return new Own(id, society + " " + edition, title, edition);
  }
}
