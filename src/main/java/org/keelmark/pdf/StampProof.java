package org.keelmark.pdf;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.rendering.PDFRenderer;

/** One page as the stamped copy will show it, with a specimen of the stamp. */
public final class StampProof {
  /**
   * Where the stamp stands, in parts of the sheet as it is seen, from its top left corner.
   *
   * @param addedMargin the height of paper that is added above a sheet that has no room
   * @param covers whether it lies over something that is drawn or marked
   */
  public record Box(
      double x, double y, double width, double height, double addedMargin, boolean covers) {}

  private final int page;
  private final Sheet sheet;
  private final InkMap ink;
  private final StampPlace found;
  private final boolean whole;
  private final byte[] sheetPicture;
  private final byte[] stampPicture;

  private StampProof(PDDocument document, FlatPage flat, List<Markup> marks, Stamp.Wording specimen)
      throws IOException {
    page = flat.number();
    sheet = flat.sheet();
    PagePicture picture = flat.picture(document, InkMap.pictureSize(sheet));
    whole = picture.whole();
    ink = flat.ink(picture, marks);
    found = StampPlace.find(sheet, ink);
    sheetPicture = PagePicture.png(marked(picture.image(), marks));
    stampPicture = PagePicture.png(specimen(specimen, found.layout()));
  }

  /**
   * Renders the page, which can take seconds.
   *
   * @param page counted from 1; the drawing must have it
   * @param marks those that will be issued, on any page
   * @param document the drawing's number and revision
   */
  public static StampProof of(
      Path drawing, int page, List<Markup> marks, String society, String document)
      throws IOException {
    Stamp.Wording specimen =
        new Stamp.Wording(
            society,
            "Specimen",
            List.of(document, "Hulls", "Read with letter", "Date of issue"),
            "Specimen",
            Flow.NAVY);
    try (PdfFile file = PdfFile.open(drawing)) {
      return new StampProof(
          file.document(),
          Flattening.one(file.document(), page),
          marks.stream().filter(mark -> mark.page() == page).toList(),
          specimen);
    }
  }

  public int page() {
    return page;
  }

  /** The sheet's width divided by its height. */
  public double aspect() {
    return sheet.width() / sheet.height();
  }

  /** Whether all of the page could be drawn here. What could not is grey. */
  public boolean isWhole() {
    return whole;
  }

  /** A PNG of the sheet with its marks. */
  public byte[] sheetPicture() {
    return sheetPicture.clone();
  }

  /** A PNG of the specimen. */
  public byte[] stampPicture() {
    return stampPicture.clone();
  }

  public Box box(StampPlan plan) {
    StampPlace place = plan.on(page).map(to -> found.movedTo(to, sheet)).orElse(found);
    Rectangle2D box = place.box();
    return new Box(
        box.getX() / sheet.width(),
        1 - box.getMaxY() / sheet.height(),
        box.getWidth() / sheet.width(),
        box.getHeight() / sheet.height(),
        place.addedMargin() / sheet.height(),
        place.addedMargin() == 0 && !ink.isFree(box));
  }

  /** A PNG of the sheet with the specimen on it, if the plan stamps this page. */
  public byte[] picture(StampPlan plan) throws IOException {
    if (!plan.stamps(page)) {
      return sheetPicture();
    }
    BufferedImage paper = ImageIO.read(new ByteArrayInputStream(sheetPicture));
    int width = paper.getWidth();
    int height = paper.getHeight();
    Box box = box(plan);
    int above = (int) Math.ceil(box.addedMargin() * height);
    BufferedImage both = new BufferedImage(width, above + height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = both.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, above);
    graphics.drawImage(paper, 0, above, null);
    graphics.drawImage(
        ImageIO.read(new ByteArrayInputStream(stampPicture)),
        (int) (box.x() * width),
        above + (int) (box.y() * height),
        (int) (box.width() * width),
        (int) (box.height() * height),
        null);
    graphics.dispose();
    return PagePicture.png(both);
  }

  private BufferedImage marked(BufferedImage image, List<Markup> marks) {
    double scale = image.getWidth() / sheet.width();
    AffineTransform toPicture = new AffineTransform(scale, 0, 0, -scale, 0, image.getHeight());
    toPicture.concatenate(sheet.fromUser());
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(new Color(Pins.RED));
    graphics.setStroke(new BasicStroke(2));
    for (Markup mark : marks) {
      graphics.draw(toPicture.createTransformedShape(new MarkOutline(mark, sheet.scale()).lines()));
    }
    graphics.dispose();
    return image;
  }

  /** Its fonts can be rendered only once the document has been saved. */
  private static BufferedImage specimen(Stamp.Wording wording, Stamp.Layout layout)
      throws IOException {
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(layout.width, layout.height));
      document.addPage(page);
      Rectangle2D all = new Rectangle2D.Double(0, 0, layout.width, layout.height);
      new Stamp(document, new Fonts(document), wording)
          .put(page, new Sheet(page), new StampPlace(layout, all, 0));
      document.save(saved);
    }
    try (PDDocument document = Loader.loadPDF(saved.toByteArray())) {
      return new PDFRenderer(document).renderImage(0, 1.5f);
    }
  }
}
