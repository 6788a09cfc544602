package org.keelmark.datasheet;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.keelmark.rules.InvalidDatasheetException;

/**
 * What the user has said about files that could be read in more than one way.
 *
 * @param decimal settles numbers such as 1,250
 * @param belongsTo the row, such as a loading condition, to which a table that names none belongs
 * @param table the id of the table that a text file holds
 * @param encoding of text that is not Unicode
 * @param frames turns frame numbers into metres
 * @param answers to the other questions, by their ids
 */
public record ReadOptions(
    @Nullable DecimalMark decimal,
    @Nullable String belongsTo,
    @Nullable String table,
    @Nullable Charset encoding,
    @Nullable FrameTable frames,
    Map<String, String> answers) {
  public static final ReadOptions NONE = new ReadOptions(null, null, null, null);

  /** The ids of the questions that are about all the files. */
  public static final String DECIMAL = "decimal";

  public static final String BELONGS_TO = "belongsTo";
  public static final String ENCODING = "encoding";
  public static final String FRAMES = "frames";

  /** Kinds of question that are about a yard's habits, and not about one file's rows. */
  private static final Set<String> HABITS =
      Set.of("column", "choose", "unit", "word", "field", "table");

  public ReadOptions {
    answers = Map.copyOf(answers);
  }

  public ReadOptions(
      @Nullable DecimalMark decimal,
      @Nullable String belongsTo,
      @Nullable String table,
      @Nullable Charset encoding) {
    this(decimal, belongsTo, table, encoding, null, Map.of());
  }

  public ReadOptions withDecimal(DecimalMark mark) {
    return new ReadOptions(mark, belongsTo, table, encoding, frames, answers);
  }

  public ReadOptions withBelongsTo(String rowId) {
    return new ReadOptions(decimal, rowId, table, encoding, frames, answers);
  }

  public ReadOptions withTable(String tableId) {
    return new ReadOptions(decimal, belongsTo, tableId, encoding, frames, answers);
  }

  public ReadOptions withFrames(@Nullable FrameTable frameTable) {
    return new ReadOptions(decimal, belongsTo, table, encoding, frameTable, answers);
  }

  /**
   * With the answer to a {@link Question}.
   *
   * @throws InvalidDatasheetException if it is no decimal mark, code page or frame table, where one
   *     is asked for
   */
  public ReadOptions withAnswer(String id, String value) {
    return withAnswers(Map.of(id, value));
  }

  /** The same for several answers, by their questions' ids. */
  public ReadOptions withAnswers(Map<String, String> given) {
    Map<String, String> all = new HashMap<>(answers);
    all.putAll(given);
    String mark = all.remove(DECIMAL);
    String owner = all.remove(BELONGS_TO);
    String codePage = all.remove(ENCODING);
    String spacings = all.remove(FRAMES);
    return new ReadOptions(
        mark == null ? decimal : DecimalMark.named(mark),
        owner == null ? belongsTo : owner,
        table,
        codePage == null ? encoding : CodePages.named(codePage),
        spacings == null ? frames : FrameTable.parse(spacings),
        all);
  }

  /** The same for answers written as a JSON object. */
  public ReadOptions withAnswers(String json) {
    Map<String, String> given = new HashMap<>();
    try {
      Json.object(json).forEach((id, value) -> given.put(id, Cells.text(value)));
    } catch (InvalidDatasheetException notJson) {
      throw new InvalidDatasheetException(
          "answers",
          "Give a JSON object of answers by their questions' ids, as {\"decimal\": \"comma\"}.");
    }
    return withAnswers(given);
  }

  /** The answers that will hold for the same yard's next file. */
  public Map<String, String> habits() {
    Map<String, String> habits = new TreeMap<>(answers);
    // A column without a heading goes by its letter, which says nothing about another file.
    habits.keySet().removeIf(id -> !HABITS.contains(id.split(":", 2)[0]) || id.contains("@"));
    habits.values().removeIf(SheetMatch.DISPLACED::equals);
    if (encoding != null) {
      habits.put(ENCODING, encoding.name());
    }
    return habits;
  }
}
