package org.keelmark.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;

/** Lists what a PDF holds besides what its pages show, and what the stamped copy does with it. */
final class Extras {
  private static final int NOTES_QUOTED = 3;
  private static final Set<String> SCRIPTS =
      Set.of("JavaScript", "Launch", "SubmitForm", "ImportData", "Rendition", "RichMediaExecute");
  private static final Set<String> PLAYERS = Set.of("3D", "RichMedia", "Movie", "Screen", "Sound");

  /** What is told once, with the pages that have it. */
  private enum Kind {
    LOST(
        "A part of %s is damaged and cannot be read, so no stamped copy can be made. The PDF must be exported again."),
    DELETED(
        "A part of %s was deleted from the file, yet some readers still draw it. The viewer and the stamped copy leave it out."),
    BROKEN_CONTENT("The content of %s is damaged, so a part of it may not be drawn."),
    BROKEN_PICTURE("A picture on %s cannot be decoded, so its place may be blank."),
    PRINT_ONLY(
        "Print-only content on %s prints but is not shown on screen. The stamped copy leaves it out."),
    SCREEN_ONLY(
        "Screen-only content on %s is shown but does not print. The stamped copy prints it too."),
    HIDDEN("Hidden notes or fields are on %s. The stamped copy leaves them out."),
    PLAYER("A 3D model, film or sound is on %s. The stamped copy keeps only its still picture."),
    FIELDS("Form fields are on %s. The stamped copy keeps their values, no longer editable.");

    private final String sentence;

    Kind(String sentence) {
      this.sentence = sentence;
    }
  }

  private final PdfFile file;
  private final Layers layers;
  private final Pictures pictures = new Pictures();
  private final Map<Kind, SortedSet<Integer>> found = new EnumMap<>(Kind.class);
  private final List<Annotation> notes = new ArrayList<>();
  private final Set<String> attached = new LinkedHashSet<>();
  private long contentLeft = 256L << 20;
  private boolean scripts;
  private boolean gaps;

  /** The page in hand, or 0 after the last. */
  private int page;

  Extras(PdfFile file) throws IOException {
    this.file = file;
    layers = new Layers(file.catalog());
    Cos.Walk walk = new Cos.Walk(this::object, this::absent);
    List<COSBase> rest = new ArrayList<>(List.of(file.catalog()));
    for (PDPage each : file.document().getPages()) {
      page++;
      walk.page(each);
      content(each);
      Annotation.of(each, page).forEach(this::annotation);
      rest.addAll(each.getCOSObject().getValues());
    }
    page = 0;
    walk.from(rest);
  }

  /** Whether a page refers to something that the file does not hold. */
  boolean hasGaps() {
    return gaps;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    int held = file.document().getNumberOfPages();
    if (file.declaredPages() > held) {
      warnings.add(
          "The PDF declares %d pages but holds %d. Check that none is missing."
              .formatted(file.declaredPages(), held));
    }
    found.forEach((kind, pages) -> warnings.add(kind.sentence.replace("%s", Words.pages(pages))));
    List<COSDictionary> off = new ArrayList<>(layers.off());
    off.removeAll(layers.printedOnly());
    named(warnings, "Layers that are off", names(off), "leaves them out");
    named(
        warnings,
        "Print-only layers, which are not shown on screen",
        names(layers.printedOnly()),
        "leaves them out");
    named(
        warnings,
        "Screen-only layers, which do not print",
        names(layers.shownOnly()),
        "prints them too");
    if (!notes.isEmpty()) {
      warnings.add(notes());
    }
    named(warnings, "Attached files", attached, "leaves them out");
    if (scripts) {
      warnings.add("The PDF holds scripts. Keelmark runs none, and the stamped copy has none.");
    }
    return warnings;
  }

  private String notes() {
    List<String> quoted =
        notes.stream()
            .map(Annotation::words)
            .filter(words -> !words.isEmpty())
            .limit(NOTES_QUOTED)
            .map(Words::quoted)
            .toList();
    return "%s on %s%s. The stamped copy prints %s."
        .formatted(
            notes.size() == 1 ? "A note or mark is" : notes.size() + " notes or marks are",
            Words.pages(new TreeSet<>(notes.stream().map(Annotation::page).toList())),
            quoted.isEmpty()
                ? ""
                : (quoted.size() < notes.size() ? ", among them " : ": ") + Words.listed(quoted),
            notes.size() == 1
                ? "it" + (quoted.isEmpty() ? "" : " with its words")
                : "them" + (quoted.isEmpty() ? "" : " with their words"));
  }

  private static void named(
      List<String> warnings, String what, Collection<String> names, String fate) {
    if (!names.isEmpty()) {
      warnings.add("%s: %s. The stamped copy %s.".formatted(what, Words.listed(names), fate));
    }
  }

  private static List<String> names(List<COSDictionary> layers) {
    return layers.stream().map(layer -> Words.quoted(layer.getString(COSName.NAME, ""))).toList();
  }

  private void content(PDPage each) throws IOException {
    for (COSStream stream : Cos.contents(each)) {
      unpack(stream);
    }
    if (each.getCOSObject().getItem(COSName.CONTENTS) instanceof COSObject reference
        && reference.getObject() == null) {
      add(Kind.BROKEN_CONTENT);
    }
  }

  private void unpack(COSStream stream) throws IOException {
    Streams.Unpacked unpacked = Streams.unpack(stream, contentLeft);
    contentLeft -= unpacked.bytes();
    if (unpacked.corrupt()) {
      add(Kind.BROKEN_CONTENT);
    }
  }

  private void annotation(Annotation annotation) {
    boolean drawn = Appearances.given(annotation).isPresent();
    if ((!drawn
            && (annotation.subtype().equals("Popup")
                || annotation.subtype().equals("Link")
                || annotation.isStrokeFontText()))
        || (annotation.isField() && annotation.box().isEmpty())) {
      return;
    }
    if (!annotation.showsOnScreen()) {
      add(annotation.prints() ? Kind.PRINT_ONLY : Kind.HIDDEN);
    } else if (layers.show(annotation.entries().getDictionaryObject(COSName.OC))) {
      if (!annotation.prints()) {
        add(Kind.SCREEN_ONLY);
      }
      if (PLAYERS.contains(annotation.subtype())) {
        add(Kind.PLAYER);
      } else if (annotation.isField()) {
        add(Kind.FIELDS);
      } else {
        notes.add(annotation);
      }
    }
  }

  private void object(COSDictionary object) {
    scripts |= SCRIPTS.contains(object.getNameAsString(COSName.S, ""));
    if (object.getDictionaryObject(COSName.EF) instanceof COSDictionary content
        && content.getDictionaryObject(COSName.F, COSName.UF) instanceof COSStream) {
      attached.add(
          Words.quoted(Annotation.text(object.getDictionaryObject(COSName.UF, COSName.F))));
    }
    if (page == 0 || !(object instanceof COSStream stream)) {
      return;
    }
    if (FixedContent.isPostScript(stream)
        || List.of("Alternates", "OPI", "PS").stream().anyMatch(stream::containsKey)) {
      add(Kind.PRINT_ONLY);
    }
    COSName subtype = stream.getCOSName(COSName.SUBTYPE);
    if (COSName.IMAGE.equals(subtype) && pictures.isBroken(stream)) {
      add(Kind.BROKEN_PICTURE);
    } else if (COSName.FORM.equals(subtype)) {
      try {
        unpack(stream);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void absent(COSObject reference) {
    if (page > 0) {
      gaps = true;
      if (file.isLost(reference)) {
        add(Kind.LOST);
      } else if (file.isDeleted(reference)) {
        add(Kind.DELETED);
      }
    }
  }

  private void add(Kind kind) {
    found.computeIfAbsent(kind, any -> new TreeSet<>()).add(page);
  }
}
