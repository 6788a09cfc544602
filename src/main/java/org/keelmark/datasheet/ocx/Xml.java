package org.keelmark.datasheet.ocx;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.keelmark.rules.Names;

/**
 * A cursor that walks down the XML once. It goes by local names, since the namespace changes with
 * the schema.
 */
final class Xml {
  private static final int DEEPEST = 100;
  private static final int MOST_NAMES = 5000;
  private static final int LONGEST_TEXT = 100;

  /** Reads from the element at which the cursor stands. What it leaves unread is skipped. */
  interface Reader {
    void read(Xml xml) throws IOException;
  }

  private final MeteredStream stream;
  private final XMLStreamReader events;

  /** The parser keeps every distinct name, so their number is bounded. */
  private final Set<String> names = new HashSet<>();

  private int depth;

  private Xml(MeteredStream stream, XMLStreamReader events) {
    this.stream = stream;
    this.events = events;
  }

  static void parse(InputStream in, Reader reader) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer Javas set these low, and count each &amp; towards the last two. Our own limits hold on
    // all.
    for (String limit :
        List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
      factory.setProperty("jdk.xml." + limit, "0");
    }
    MeteredStream stream = new MeteredStream(in);
    stream.startTag();
    Xml xml;
    try {
      xml = new Xml(stream, factory.createXMLStreamReader(stream));
    } catch (XMLStreamException e) {
      throw refusal(e);
    }
    while (xml.depth == 0) {
      xml.next();
    }
    if (!xml.name().equals("ocxXML")) {
      throw new Refusal(
          "This is not an OCX model: its root element is "
              + Names.quote(xml.name())
              + ", not \"ocxXML\".");
    }
    reader.read(xml);
  }

  String name() {
    return events.getLocalName();
  }

  /** Empty if the element has no such attribute. */
  String attribute(String localName) {
    String value = events.getAttributeValue(null, localName);
    return value == null ? "" : value.strip();
  }

  /** An attribute that is kept or shown, and so is cut short. */
  String label(String localName) {
    return cut(attribute(localName));
  }

  /** The start of the element's text. Its attributes cannot be read afterwards. */
  String text() throws IOException {
    return next() == XMLStreamConstants.CHARACTERS ? cut(events.getText().strip()) : "";
  }

  /** Gives the reader each child of the element in hand. */
  void children(Reader reader) throws IOException {
    int parent = depth;
    while (depth >= parent) {
      if (next() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
        reader.read(this);
      }
    }
  }

  /** Gives the reader each child of this name. */
  void children(String name, Reader reader) throws IOException {
    children(
        child -> {
          if (name().equals(name)) {
            reader.read(child);
          }
        });
  }

  private int next() throws IOException {
    int event;
    try {
      stream.startTag();
      event = events.next();
    } catch (XMLStreamException e) {
      throw refusal(e);
    }
    switch (event) {
      case XMLStreamConstants.DTD ->
          throw new Refusal(
              "The file has a document type declaration, which an OCX model never needs. Remove it.");
      case XMLStreamConstants.START_ELEMENT -> {
        Refusal.ifOver(++depth, DEEPEST, "levels of nesting");
        names.add(name());
        for (int i = 0; i < events.getAttributeCount(); i++) {
          names.add(events.getAttributeLocalName(i));
        }
        for (int i = 0; i < events.getNamespaceCount(); i++) {
          names.add(events.getNamespacePrefix(i) + "=" + events.getNamespaceURI(i));
        }
      }
      case XMLStreamConstants.PROCESSING_INSTRUCTION -> names.add(events.getPITarget());
      case XMLStreamConstants.END_ELEMENT -> depth--;
      default -> {}
    }
    Refusal.ifOver(names.size(), MOST_NAMES, "different XML names");
    return event;
  }

  private static String cut(String text) {
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) : text;
  }

  private static Refusal refusal(XMLStreamException e) {
    if (e.getNestedException() instanceof Refusal refusal) {
      return refusal;
    }
    Location at = e.getLocation();
    String place =
        at == null ? "" : " at line " + at.getLineNumber() + ", column " + at.getColumnNumber();
    return new Refusal(
        "This is not a well-formed OCX model"
            + place
            + ": "
            + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
  }
}
