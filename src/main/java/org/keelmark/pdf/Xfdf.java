package org.keelmark.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSFloat;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the annotations of an XFDF file into the form that they have in a PDF. */
final class Xfdf {
  private static final long LARGEST = 16 << 20;
  private static final String NEITHER = "The file is neither a PDF nor an XFDF file";
  private static final List<String> SUBTYPES =
      List.of(
          "Text",
          "Caret",
          "FileAttachment",
          "Circle",
          "Square",
          "Stamp",
          "Highlight",
          "Underline",
          "Squiggly",
          "StrikeOut",
          "Line",
          "PolyLine",
          "Polygon",
          "FreeText",
          "Ink",
          "Link",
          "Popup");

  private Xfdf() {}

  static List<Annotation> read(Path file) throws IOException {
    if (Files.size(file) > LARGEST) {
      throw new UnreadablePdfException(NEITHER + " of at most 16 MB.", null);
    }
    Element root = parse(file);
    if (!"xfdf".equals(root.getLocalName())) {
      throw new UnreadablePdfException(NEITHER + ".", null);
    }
    List<Element> elements =
        children(root, "annots").flatMap(annots -> children(annots, "")).toList();
    List<Annotation> annotations = elements.stream().map(Xfdf::annotation).toList();
    Map<String, COSDictionary> named = new HashMap<>();
    annotations.forEach(each -> named.put(each.entries().getString(COSName.NM), each.entries()));
    named.remove("");
    for (int i = 0; i < elements.size(); i++) {
      COSDictionary parent = named.get(elements.get(i).getAttribute("inreplyto"));
      annotations.get(i).entries().setItem(COSName.IRT, parent);
    }
    return annotations;
  }

  /** A document type is refused, and with it every entity. */
  private static Element parse(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", "100");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(in).getDocumentElement();
    } catch (SAXParseException e) {
      throw new UnreadablePdfException(
          "%s: line %d is not plain, well-formed XML. Export the marks again."
              .formatted(NEITHER, Math.max(1, e.getLineNumber())),
          e);
    } catch (SAXException | UnsupportedEncodingException e) {
      throw new UnreadablePdfException(NEITHER + ".", e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Annotation annotation(Element element) {
    String kind = element.getLocalName();
    COSDictionary entries = new COSDictionary();
    entries.setName(
        COSName.SUBTYPE, SUBTYPES.stream().filter(kind::equalsIgnoreCase).findFirst().orElse(kind));
    entries.setString(COSName.NM, element.getAttribute("name"));
    entries.setString(COSName.T, element.getAttribute("title"));
    entries.setString(COSName.CONTENTS, words(element));
    entries.setItem(COSName.RECT, numbers(element.getAttribute("rect")));
    entries.setItem(COSName.RD, numbers(element.getAttribute("fringe")));
    entries.setItem(COSName.CL, numbers(element.getAttribute("callout")));
    entries.setItem(
        COSName.L, numbers(element.getAttribute("start") + "," + element.getAttribute("end")));
    entries.setItem(COSName.VERTICES, numbers(text(element, "vertices")));
    entries.setItem(
        COSName.LE,
        COSArray.ofCOSNames(List.of(element.getAttribute("head"), element.getAttribute("tail"))));
    COSArray strokes = new COSArray();
    children(element, "inklist")
        .flatMap(list -> children(list, "gesture"))
        .forEach(gesture -> strokes.add(numbers(gesture.getTextContent())));
    entries.setItem(COSName.INKLIST, strokes);
    if (element.getAttribute("style").equals("cloudy")) {
      COSDictionary border = new COSDictionary();
      border.setName(COSName.S, "C");
      entries.setItem(COSName.BE, border);
    }
    if (element.getAttribute("replyType").equalsIgnoreCase("group")) {
      entries.setName(COSName.RT, "Group");
    }
    if (element.hasAttribute("state")) {
      entries.setString("State", element.getAttribute("state"));
    }
    String page = element.getAttribute("page").strip();
    // XFDF counts pages from 0.
    return new Annotation(page.matches("\\d{1,9}") ? Integer.parseInt(page) + 1 : 0, entries);
  }

  private static String words(Element element) {
    String plain = text(element, "contents");
    if (!plain.isBlank()) {
      return plain;
    }
    List<String> paragraphs =
        children(element, "contents-richtext")
            .flatMap(rich -> children(rich, "body"))
            .flatMap(body -> children(body, "p"))
            .map(Node::getTextContent)
            .toList();
    return paragraphs.isEmpty()
        ? text(element, "contents-richtext")
        : String.join("\n", paragraphs);
  }

  /** What is not a number is kept as text, so that its mark is refused and not bent. */
  private static COSArray numbers(String text) {
    COSArray array = new COSArray();
    for (String part : text.split("[,;\\s]+", -1)) {
      if (part.matches("[-+]?(\\d{1,9}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
        array.add(new COSFloat(Float.parseFloat(part)));
      } else if (!part.isEmpty()) {
        array.add(new COSString(part));
      }
    }
    return array;
  }

  private static String text(Element parent, String name) {
    return children(parent, name).map(Node::getTextContent).findFirst().orElse("");
  }

  /** The child elements of that name, or all of them if it is empty. */
  private static Stream<Element> children(Element parent, String name) {
    List<Element> found = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child && (name.isEmpty() || name.equals(child.getLocalName()))) {
        found.add(child);
      }
    }
    return found.stream();
  }
}
