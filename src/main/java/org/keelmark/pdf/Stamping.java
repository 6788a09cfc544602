package org.keelmark.pdf;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.keelmark.pdf.LetterContent.Item;

/** Flattens a document page by page, and adds the stamp, the marks and their words. */
final class Stamping {
  /** An item of the letter, with its marks on one page. */
  private record Placed(String kind, Item item, List<Markup> marks) {}

  private final PDDocument document;
  private final LetterContent letter;
  private final StampPlan plan;
  private final Fonts fonts;
  private final Stamp stamp;
  private final Pins pins;
  private final Legend legend = new Legend();
  private final Map<Integer, List<Placed>> byPage = new HashMap<>();
  private int notes;

  Stamping(PDDocument document, LetterContent letter, StampPlan plan) {
    this.document = document;
    this.letter = letter;
    this.plan = plan;
    fonts = new Fonts(document);
    stamp = new Stamp(document, fonts, Stamp.Wording.of(letter));
    pins = new Pins(document, fonts, letter);
    letter.equivalences().forEach(item -> place("Equivalence", item));
    for (Item comment : letter.comments()) {
      if (!place("Comment", comment)) {
        on(1).add(new Placed("Comment", comment, List.of()));
      }
    }
    letter.conditions().forEach(item -> place("Condition", item));
  }

  void run() throws IOException {
    Flattening flattening = new Flattening(document, fonts);
    Set<COSDictionary> done = Cos.identitySet();
    int number = 0;
    for (PDPage page : document.getPages()) {
      number++;
      if (done.add(page.getCOSObject())) {
        stamp(flattening.flatten(page, number));
      }
    }
    flattening.finish();
    legend.appendRest(document, letter);
  }

  /** Whether the item has a mark on a page that the file has. */
  private boolean place(String kind, Item item) {
    List<Markup> marks =
        item.marks().isEmpty() && item.place() != null && item.place().page() >= 1
            ? List.of(Markup.of(item.place()))
            : item.marks();
    Map<Integer, List<Markup>> pages =
        marks.stream()
            .filter(mark -> mark.page() <= document.getNumberOfPages())
            .collect(Collectors.groupingBy(Markup::page));
    pages.forEach((page, its) -> on(page).add(new Placed(kind, item, its)));
    return !pages.isEmpty();
  }

  private List<Placed> on(int page) {
    return byPage.computeIfAbsent(page, any -> new ArrayList<>());
  }

  private void stamp(FlatPage flat) throws IOException {
    List<Placed> items = on(flat.number());
    if (plan.stamps(flat.number()) || !items.isEmpty() || !flat.notes().isEmpty()) {
      Sheet sheet = flat.sheet();
      InkMap ink =
          flat.ink(
              flat.picture(document, InkMap.pictureSize(sheet)),
              items.stream().flatMap(placed -> placed.marks().stream()).toList());
      if (plan.stamps(flat.number())) {
        StampPlace found = StampPlace.find(sheet, ink);
        StampPlace place = plan.on(flat.number()).map(to -> found.movedTo(to, sheet)).orElse(found);
        stamp.put(flat.page(), sheet, place);
        ink.reserve(List.of(place.box()));
      }
      if (!items.isEmpty() || !flat.notes().isEmpty()) {
        words(flat, items, ink);
      }
    }
    if (!flat.strokeFontText().isEmpty()) {
      searchable(flat);
    }
  }

  private void words(FlatPage flat, List<Placed> items, InkMap ink) throws IOException {
    Sheet sheet = flat.sheet();
    List<Legend.Entry> entries = new ArrayList<>();
    try (Canvas canvas = fonts.on(flat.page())) {
      canvas.transform(sheet.toUser());
      for (Annotation note : flat.notes()) {
        String label = "N" + ++notes;
        pins.list(flat.page(), note);
        Tag.at(sheet.fromUser(note.box()), label, sheet).draw(canvas, Legend.SENDER);
        entries.add(new Legend.Entry(flat.number(), label, senders(note), Legend.SENDER));
      }
      int first = 0;
      for (Placed placed : items) {
        Item item = placed.item();
        pins.add(flat.page(), sheet, placed.kind(), item, placed.marks());
        String text = item.text() + (item.detail().isBlank() ? "" : " (" + item.detail() + ")");
        entries.add(first++, new Legend.Entry(flat.number(), item.label(), text, Pins.RED));
      }
      legend.print(entries, canvas, sheet, ink);
      canvas.restore();
    }
  }

  private static String senders(Annotation note) {
    String file =
        note.subtype().equals("FileAttachment") ? "; its attached file is left out here" : "";
    String author = note.author().isEmpty() ? "" : ", " + note.author();
    return (note.words() + " (Sender's note" + author + file + ")").strip();
  }

  private void searchable(FlatPage flat) throws IOException {
    try (Canvas canvas = fonts.on(flat.page())) {
      canvas.transform(flat.sheet().toUser());
      for (Annotation lettering : flat.strokeFontText()) {
        Rectangle2D box = flat.sheet().fromUser(lettering.box());
        if (!box.isEmpty()) {
          canvas.searchable(lettering.words(), box);
        }
      }
      canvas.restore();
    }
  }
}
