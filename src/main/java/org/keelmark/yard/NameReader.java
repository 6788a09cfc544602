package org.keelmark.yard;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.keelmark.core.Texts;

/**
 * Reads a file's name. Two drawings that are taken for one supersede each other, so where a name
 * can be read in two ways it proposes the harmless one, or none, and gives the choices.
 */
final class NameReader {
  /**
   * @param choices the readings between which a person must choose; none if the name is clear
   * @param hull the word that names a hull, or empty
   */
  record Reading(FileName name, List<FileName> choices, String hull) {}

  /**
   * @param apart whether more than a space sets it off from what stands before it
   */
  private record Word(String text, boolean apart) {}

  /** The words that may be the drawing number, from the first up to but without the last. */
  private record Span(int from, int to, String number, boolean known) {}

  private static final String START = "(?<![\\p{L}\\d])";
  private static final String END = "(?![\\p{L}\\d])";
  private static final int LONGEST_SPAN = 5;
  private static final Pattern NOISE =
      Pattern.compile(
          "(?i)^copy of |( - copy| copy)?( \\(\\d\\))?$|^(?:scan|img|image)[ _-]?\\d+(?:_\\d{6})?(?![\\d.-])|^drawing\\d$|"
              + START
              + "(?:dwg|drg|drawing)[ ._]*(?:no[ ._]*)?(?<=[ ._])(?=\\d)");
  private static final Pattern SPACED_HULL =
      Pattern.compile(
          "(?i)%s(%s)[ ._]*(?:no[ ._]*)?(\\d{1,5})%s(?![.-]\\d)"
              .formatted(START, Numbering.HULL_WORD, END));
  private static final Pattern MARKED_LABEL =
      Pattern.compile(
          "(?i)(?<!\\p{L})(?:rev(?:ision)?|issue(?=[ _.-]))(?:[ _.]?(-)(?=$|[ _](?![A-Z\\d]%s))|[ _.-]*([A-Z]?\\d{1,3}(?:\\.\\d{1,2})?|[A-Z]|(?-i:[A-Z]{2}))%s)"
              .formatted(END, END));
  private static final Pattern BARE_LABEL = Pattern.compile("[A-Za-z]|[A-Za-z]?\\d{1,2}");
  private static final Pattern GLUED_TITLE =
      Pattern.compile("(?<=\\d|\\d-[A-Z])-(?=\\p{L}\\p{Ll}{2})");
  private static final Pattern GLUED_LABEL = Pattern.compile("(.*\\d)-([A-Za-z]\\d{0,2})");
  private static final Pattern POSSIBLE_LABEL =
      Pattern.compile("(.*\\d)(?:[-.](?=\\d)|(?=\\D))(\\d{1,2}|[A-Za-z])");
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\d](?:[^\\s_()\\[\\]]*[\\p{L}\\p{M}\\p{N}])?|(?<= )&(?= )");

  /** Words of a title that hold digits: 440V, DN200, A-60, No.1, Fr.10-20, Transmittal-014. */
  private static final Pattern TITLE_FIGURE =
      Pattern.compile(
          "[\\d.,]+(?:k?[VWN]|k?VA|t|mm?|m[23²³]|Hz|bar|st|nd|rd|th)|(?:DN|PN|CO)\\d+|[AB]-(?:0|15|30|60)|(?i:no|fr)\\.?[\\d-]+|\\p{L}\\p{Ll}{3}.*");

  private static final Pattern COUNTED = Pattern.compile("(?i)fr|frames?|decks?|holds?|tanks?");

  private final Numbering numbering;
  private final List<Word> words = new ArrayList<>();
  private final String markedLabel;

  private NameReader(String fileName, Numbering numbering) {
    this.numbering = numbering;
    String text =
        Normalizer.normalize(fileName, Normalizer.Form.NFC)
            .replaceAll("\\p{Pd}", "-")
            .replaceAll("\\h", " ");
    text = NameDates.without(NOISE.matcher(SheetMark.stem(text)).replaceAll(""));
    text = SPACED_HULL.matcher(text).replaceAll("$1$2");
    Matcher marked = MARKED_LABEL.matcher(text);
    markedLabel = marked.find() ? marked.group(marked.group(1) == null ? 2 : 1) : "";
    text = GLUED_TITLE.matcher(marked.replaceFirst("_")).replaceFirst("_");
    Matcher word = WORD.matcher(text);
    for (int last = 0; word.find(); last = word.end()) {
      words.add(new Word(word.group(), !text.substring(last, word.start()).isBlank()));
    }
  }

  static Reading read(String fileName, Numbering numbering) {
    return new NameReader(fileName, numbering).reading();
  }

  private Reading reading() {
    List<Span> all = spans();
    List<Span> spans = all.stream().filter(span -> !mayBeDate(span)).toList();
    // In "2010-01 Seat for 901-100" the first may well be the number.
    boolean rivalled = !spans.isEmpty() && mayBeDate(all.get(0)) && !leads(spans.get(0));
    Optional<Span> clear = rivalled ? Optional.empty() : clear(spans);
    if (clear.isPresent()) {
      FileName name = name(clear.get());
      return new Reading(name, name.label().isEmpty() ? revisions(name) : List.of(), hull());
    }
    List<Span> offered = new ArrayList<>(spans.isEmpty() || rivalled ? all : spans);
    if (spans.size() > 1 && spans.get(0).to() == spans.get(1).from()) {
      Span first = spans.get(0);
      Span second = spans.get(1);
      offered.add(
          new Span(first.from(), second.to(), first.number() + " " + second.number(), false));
    }
    return new Reading(
        new FileName("", upper(markedLabel), title(offered, -1)),
        offered.stream().map(this::name).distinct().toList(),
        hull());
  }

  private List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    for (int at = 0; at < words.size(); ) {
      int from = at;
      boolean follows = !spans.isEmpty() && BARE_LABEL.matcher(text(at)).matches();
      Optional<Span> span =
          follows
              ? Optional.empty()
              : learnt(from, numbering::known, true)
                  .or(() -> learnt(from, numbering::fitted, false))
                  .or(() -> guessed(from));
      span.ifPresent(spans::add);
      at = span.map(Span::to).orElse(at + 1);
    }
    return spans;
  }

  /** The fewest words from here that make a number of the project's, or one of the same form. */
  private Optional<Span> learnt(
      int from, Function<String, Optional<String>> lookUp, boolean known) {
    String text = text(from);
    if (!known && isOfTitle(from)) {
      return Optional.empty();
    }
    for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_SPAN); to++) {
      Optional<String> number = lookUp.apply(text);
      // A number without a digit is also a word of many titles.
      if (number.isPresent() && (from == 0 || text.matches(".*\\d.*"))) {
        return Optional.of(new Span(from, to, number.get(), known));
      }
      text += " " + text(to);
    }
    return Optional.empty();
  }

  private Optional<Span> guessed(int at) {
    String text = text(at);
    if (!text.matches("(?=.{3}).*\\d.*") || numbering.isHull(text) || isOfTitle(at)) {
      return Optional.empty();
    }
    // NB901-263-001 is a number in itself, unless the project has 263-001.
    String[] halves = text.split("-", 2);
    Optional<String> afterHull =
        halves.length == 2 && halves[0].matches("\\p{L}.*") && numbering.isHull(halves[0])
            ? numbering.known(halves[1])
            : Optional.empty();
    return Optional.of(new Span(at, at + 1, afterHull.orElse(text), afterHull.isPresent()));
  }

  private boolean isOfTitle(int at) {
    return TITLE_FIGURE.matcher(text(at)).matches()
        || (COUNTED.matcher(text(at - 1)).matches()
            && !words.get(at).apart()
            && text(at).matches("\\d+(-\\d+)?"));
  }

  private boolean mayBeDate(Span span) {
    return !span.known() && NameDates.mayBeDate(span.number());
  }

  private Optional<Span> clear(List<Span> spans) {
    if (spans.isEmpty()) {
      return Optional.empty();
    }
    Span first = spans.get(0);
    boolean leads = leads(first);
    if (spans.size() == 1) {
      boolean likely =
          isLearnt(first) || isGrouped(first.number()) || (leads && !numbering.isSettled());
      return likely ? Optional.of(first) : Optional.empty();
    }
    Span second = spans.get(1);
    if (first.to() != second.from()) {
      // In "901-300 Seat for 901-100" the later number is part of the title.
      boolean likely = isLearnt(first) || isGrouped(first.number()) || !isLearnt(second);
      return leads && likely ? Optional.of(first) : Optional.empty();
    }
    // A code of the yard's may stand before the number, but digits after it may be part of it.
    return !isLearnt(first) && !isGrouped(first.number()) && isLearnt(second)
        ? clear(spans.subList(1, spans.size())).filter(span -> isGrouped(span.number()))
        : Optional.empty();
  }

  private boolean leads(Span span) {
    return IntStream.range(0, span.from()).allMatch(this::isAside);
  }

  private boolean isLearnt(Span span) {
    return span.known() || numbering.fitted(span.number()).isPresent();
  }

  private static boolean isGrouped(String number) {
    return number.matches(".*[\\p{L}\\d][-./]\\p{L}*\\d.*");
  }

  private boolean isAside(int at) {
    return numbering.isHull(text(at)) || NameDates.mayBeDate(text(at));
  }

  private FileName name(Span span) {
    int at = markedLabel.isEmpty() ? bareLabel(span) : -1;
    String label = at < 0 ? markedLabel : text(at).replaceFirst("(?i)^R(?=\\d)", "");
    FileName whole = new FileName(cut(span.number()), upper(label), title(List.of(span), at));
    if (!label.isEmpty() || span.known()) {
      return whole;
    }
    Optional<FileName> glued =
        isLearnt(span) ? Optional.empty() : split(whole, GLUED_LABEL).filter(this::isPlainlyGlued);
    return glued
        .or(
            () ->
                split(whole, POSSIBLE_LABEL)
                    .filter(name -> numbering.endsInRevision() && !isLearnt(span))
                    .filter(name -> numbering.fitted(name.number()).isPresent()))
        .orElse(whole);
  }

  /** 901-120-A1 has a revision, where 901-A10 is a number. */
  private boolean isPlainlyGlued(FileName name) {
    return name.label().length() == 1 || isGrouped(name.number());
  }

  private Optional<FileName> split(FileName whole, Pattern pattern) {
    Matcher parts = pattern.matcher(whole.number());
    if (!parts.matches() || numbering.isHull(parts.group(1))) {
      return Optional.empty();
    }
    String number = numbering.known(parts.group(1)).orElse(parts.group(1));
    return Optional.of(new FileName(number, upper(parts.group(2)), whole.title()));
  }

  /** For a name without a revision: the other way to read 901-140-01. */
  private List<FileName> revisions(FileName whole) {
    return split(whole, POSSIBLE_LABEL)
        .filter(other -> isGrouped(other.number()) && numbering.known(whole.number()).isEmpty())
        .map(other -> List.of(other, whole))
        .orElse(List.of());
  }

  /** After the number, or set apart at the end; but not the A of "A deck" or the 2 of "deck 2". */
  private int bareLabel(Span span) {
    int next = span.to();
    boolean beginsTitle =
        next + 1 < words.size()
            && !words.get(next).apart()
            && !words.get(next + 1).apart()
            && text(next + 1).matches("\\p{Ll}.*|(?i:deck|frame|class)");
    if (BARE_LABEL.matcher(text(next)).matches() && !beginsTitle) {
      return next;
    }
    int last = words.size() - 1;
    boolean setApart =
        last > next
            && words.get(last).apart()
            && !COUNTED.matcher(text(last - 1)).matches()
            // Where underscores stand for spaces, they set no figure apart.
            && !(last > next + 1 && words.get(last - 1).apart() && text(last).matches("\\d"));
    return setApart && BARE_LABEL.matcher(text(last)).matches() ? last : -1;
  }

  private String title(List<Span> numbers, int label) {
    int first = numbers.isEmpty() ? 0 : numbers.get(0).from();
    return cut(
        IntStream.range(0, words.size())
            .filter(at -> numbers.stream().noneMatch(span -> span.from() <= at && at < span.to()))
            .filter(at -> at != label && !numbering.isHull(text(at)))
            .filter(at -> at >= first || !(isAside(at) || isCodeBefore(at, first)))
            .mapToObj(this::text)
            .collect(joining(" ")));
  }

  private boolean isCodeBefore(int at, int number) {
    return at == 0 && number == 1 && guessed(at).isPresent();
  }

  private String hull() {
    return words.stream().map(Word::text).filter(numbering::isHull).findFirst().orElse("");
  }

  private String text(int at) {
    return at >= 0 && at < words.size() ? words.get(at).text() : "";
  }

  private static String upper(String label) {
    return label.toUpperCase(Locale.ROOT);
  }

  private static String cut(String text) {
    return text.codePoints()
        .limit(Texts.LINE / 2)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
