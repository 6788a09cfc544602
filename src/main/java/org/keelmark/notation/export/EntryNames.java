package org.keelmark.notation.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes paths in an archive that unpack safely, and apart from each other, on any system. */
final class EntryNames {
  private static final int LONGEST = 80;
  private static final int KEPT_END = 12;
  private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{M}\\p{N} ._,()+-]");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com\\p{N}|lpt\\p{N}) *(\\..*)?");

  private final Set<String> taken = new HashSet<>();

  /** One part of a path. A long one keeps its end, and so its extension. */
  static String safe(String name) {
    String plain = UNSAFE.matcher(Normalizer.normalize(name, Normalizer.Form.NFC)).replaceAll("_");
    // File systems limit a name in bytes.
    while (plain.getBytes(UTF_8).length > LONGEST) {
      int end = plain.offsetByCodePoints(plain.length(), -KEPT_END);
      plain = plain.substring(0, plain.offsetByCodePoints(end, -1)) + plain.substring(end);
    }
    plain = plain.replaceAll("^[. -]+|[. ]+$", "").replaceAll("\\.{2,}", ".");
    return plain.isEmpty() || DEVICE.matcher(plain).matches() ? "_" + plain : plain;
  }

  /** A path in the folder that has not been given before, whatever the letter case. */
  String in(String folder, String name) {
    String path = folder + "/" + safe(name);
    for (int n = 2; !taken.add(path.toLowerCase(Locale.ROOT)); n++) {
      path = folder + "/(" + n + ") " + safe(name);
    }
    return path;
  }
}
