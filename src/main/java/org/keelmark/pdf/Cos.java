package org.keelmark.pdf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObject;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.jspecify.annotations.Nullable;

/** Reads a PDF's raw objects without trusting their kinds, their depth or their cycles. */
final class Cos {
  private Cos() {}

  /** The items of an array, or the one value that stands in its place. */
  static List<COSBase> items(@Nullable COSBase value) {
    if (!(value instanceof COSArray array)) {
      return value == null ? List.of() : List.of(value);
    }
    List<COSBase> items = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      if (array.getObject(i) != null) {
        items.add(array.getObject(i));
      }
    }
    return items;
  }

  static List<COSDictionary> dictionaries(@Nullable COSBase value) {
    return items(value).stream()
        .filter(COSDictionary.class::isInstance)
        .map(COSDictionary.class::cast)
        .toList();
  }

  /** The dictionary under a key; an empty one, which belongs to nothing, if there is none. */
  static COSDictionary child(COSDictionary parent, COSName key) {
    return parent.getDictionaryObject(key) instanceof COSDictionary child
        ? child
        : new COSDictionary();
  }

  static COSDictionary resources(PDPage page) {
    return PDPageTree.getInheritableAttribute(page.getCOSObject(), COSName.RESOURCES)
            instanceof COSDictionary resources
        ? resources
        : new COSDictionary();
  }

  static List<COSStream> contents(PDPage page) {
    return items(page.getCOSObject().getDictionaryObject(COSName.CONTENTS)).stream()
        .filter(COSStream.class::isInstance)
        .map(COSStream.class::cast)
        .toList();
  }

  /** A number as content streams take it. */
  static String number(double value) {
    return String.format(Locale.ROOT, "%.4f", value);
  }

  static <T> Set<T> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** Visits each dictionary of a document once, and never strays from one page to another. */
  static final class Walk {
    private final Set<COSBase> passed = identitySet();
    private final Consumer<COSDictionary> visitor;
    private final Consumer<COSObject> absent;

    /** The second is told of each reference that leads to nothing. */
    Walk(Consumer<COSDictionary> visitor, Consumer<COSObject> absent) {
      this.visitor = visitor;
      this.absent = absent;
    }

    /** All that a page draws, and its annotations. */
    void page(PDPage page) {
      List<COSBase> parts = new ArrayList<>();
      for (COSName key : List.of(COSName.CONTENTS, COSName.ANNOTS, COSName.RESOURCES)) {
        parts.add(page.getCOSObject().getItem(key));
      }
      parts.add(resources(page));
      from(parts);
    }

    void from(Collection<? extends @Nullable COSBase> roots) {
      Deque<COSBase> waiting = new ArrayDeque<>();
      roots.forEach(root -> offer(root, waiting));
      while (!waiting.isEmpty()) {
        COSBase next = waiting.pop();
        if (next instanceof COSArray array) {
          array.forEach(item -> offer(item, waiting));
        } else if (next instanceof COSDictionary dictionary && !isPage(dictionary)) {
          visitor.accept(dictionary);
          dictionary.getValues().forEach(item -> offer(item, waiting));
        }
      }
    }

    private void offer(@Nullable COSBase item, Deque<COSBase> waiting) {
      COSBase value = item;
      if (item instanceof COSObject reference) {
        value = reference.getObject();
        if (value == null) {
          absent.accept(reference);
        }
      }
      if ((value instanceof COSArray || value instanceof COSDictionary) && passed.add(value)) {
        waiting.push(value);
      }
    }

    private static boolean isPage(COSDictionary dictionary) {
      COSName type = dictionary.getCOSName(COSName.TYPE);
      return !dictionary.containsKey(COSName.SUBTYPE)
          && (COSName.PAGE.equals(type) || COSName.PAGES.equals(type));
    }
  }
}
