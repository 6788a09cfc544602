package org.keelmark.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Finds a file's pages, and spells out what the viewer makes of them where PDFBox would differ. */
final class PageTree {
  private final List<COSDictionary> pages = new ArrayList<>();
  private final Set<COSDictionary> branches = Cos.identitySet();
  private final int declared;

  /** Whether a branch has declared too many, so that readers would misplace any later page. */
  private boolean overstated;

  /** Readers go by the declared numbers, so a page beyond one would be signed unseen. */
  PageTree(COSDictionary root) throws IOException {
    declared = root.getInt(COSName.COUNT, 0);
    PdfFile.requireWithinLimit(declared);
    root.setInt(COSName.COUNT, declared);
    branch(root);
    if (pages.isEmpty()) {
      throw new UnreadablePdfException("The PDF has no pages. Export the drawing again.", null);
    }
  }

  int declared() {
    return declared;
  }

  void settle() {
    for (COSDictionary page : pages) {
      boxes(new PDPage(page));
      resources(page);
    }
  }

  private void branch(COSDictionary branch) throws IOException {
    if (!branches.add(branch)) {
      throw new IOException("The page tree runs in a circle");
    }
    int before = pages.size();
    COSArray kids =
        branch.getDictionaryObject(COSName.KIDS) instanceof COSArray given ? given : new COSArray();
    for (int i = 0; i < kids.size(); i++) {
      if (!(kids.getObject(i) instanceof COSDictionary kid)) {
        throw new IOException("A page is missing");
      }
      if (kid.containsKey(COSName.KIDS) && !COSName.PAGE.equals(kid.getCOSName(COSName.TYPE))) {
        branch(kid);
      } else {
        page(kid);
      }
    }
    int held = pages.size() - before;
    int stated = branch.getInt(COSName.COUNT, held);
    if (stated < held) {
      throw miscounted();
    }
    overstated |= stated > held;
    branch.setItem(COSName.TYPE, COSName.PAGES);
    branch.setInt(COSName.COUNT, held);
  }

  private void page(COSDictionary page) {
    if (overstated) {
      throw miscounted();
    }
    page.setItem(COSName.TYPE, COSName.PAGE);
    page.removeItem(COSName.KIDS);
    pages.add(page);
    PdfFile.requireWithinLimit(pages.size());
  }

  private static UnreadablePdfException miscounted() {
    return new UnreadablePdfException(
        "The PDF's count of its pages is damaged, so readers would skip or repeat some of them. Export it again from the program that made it.",
        null);
  }

  /** The viewer passes over a box that has no area. */
  private static void boxes(PDPage page) {
    if (isEmpty(page.getMediaBox())) {
      page.setMediaBox(
          new PDRectangle(PDRectangle.LETTER.getWidth(), PDRectangle.LETTER.getHeight()));
    }
    if (isEmpty(page.getCropBox())) {
      page.setCropBox(page.getMediaBox());
    }
  }

  private static boolean isEmpty(PDRectangle box) {
    return !(box.getWidth() > 0 && box.getHeight() > 0);
  }

  /** The viewer looks in the branches above for each kind of resource that a page lacks. */
  private static void resources(COSDictionary page) {
    List<COSDictionary> nearestLast = new ArrayList<>();
    Set<COSDictionary> passed = Cos.identitySet();
    for (COSDictionary at = page;
        at != null && passed.add(at);
        at = at.getCOSDictionary(COSName.PARENT)) {
      if (at.getDictionaryObject(COSName.RESOURCES) instanceof COSDictionary own) {
        nearestLast.add(0, own);
      }
    }
    if (nearestLast.size() > 1) {
      COSDictionary all = new COSDictionary();
      nearestLast.forEach(all::addAll);
      if (all.size() > nearestLast.get(nearestLast.size() - 1).size()) {
        page.setItem(COSName.RESOURCES, all);
      }
    }
  }
}
