package org.keelmark.drawing;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What some words speak of, as seen from one row. */
enum Subject {
  /** They are only a figure with its name. */
  NONE,
  UNKNOWN,
  /** Many rows of its kind, as "SHELL PLATING" or "TOWLINES". */
  MANY,
  /** Something that the row is not, as "BRACKETS" or "BALLAST". */
  OTHER;

  private static final String SMALL_PARTS =
      "BRACKET|BKT|DOUBLER|COLLAR|LUG|FACE|WELD|WELDING|FILLET|THROAT|CHAMFER|BEVEL|GAP|RADIUS|EDGE"
          + "|ALLOWANCE|ADDITION|TOLERANCE|CLEARANCE|SCALLOP|HOLE|MANHOLE|CUT-?OUT|OPENING|LAP|SPACING"
          + "|PIPE|BAR(?<!\\d BAR)(?<!\\dBAR)|BOLT|ANODE|(?<!NO |WITHOUT )MARK|LETTER|INSULATION|COATING|PAINT|SHACKLE|THIMBLE|SOCKET";
  private static final String OTHER_PARTS =
      "DECK|BULKHEAD|BHD|FLOOR|GIRDER|PILLAR|BULWARK|COAMING|COVER|TANK ?TOP|INNER BOTTOM|BILGE KEEL"
          + "|RUDDER|HOOK|CRANE|DAVIT|ANCHOR|MOORING|BALLAST|W\\.?B\\.?T?|FUEL|[FLD]\\.O|MDO|HFO|FRESH|SLUDGE|SEWAGE";
  private static final String QUANTITIES =
      "TEST|TESTED|PROOF|PULL|WEIGHT|DEADWEIGHT|DWT|DISPLACEMENT|TOTAL(?! THI)|DESIGN LOAD|VACUUM|EXTERNAL";
  private static final String PLATING = "PLATES|PLATING|SHELL|BELT|STRAKES?";
  private static final String PROFILES = "FRAMES|FRAMING|STIFFENERS|PROFILES|LONGITUDINALS";
  private static final String GEAR = "(?:TOW)?LINES|ROPES|HAWSERS|WIRES|FITTINGS|WINCHES|TANKS";

  private static final Pattern ATTACHED = words("(?:" + SMALL_PARTS + ")S?");
  private static final Pattern ELSEWHERE =
      words("(" + SMALL_PARTS + "|" + OTHER_PARTS + "|" + QUANTITIES + ")S?");
  private static final Pattern QUANTITY = words(QUANTITIES);
  private static final Pattern NOT_FITTED =
      words("req\\w*|rqd|rules?|min\\w*|net\\w*|calc\\w*|old|prev\\w*|original|soll");
  private static final Pattern OF_PLATING = words(PLATING);
  private static final Pattern OF_PROFILES = words(PROFILES);
  private static final Pattern OF_GEAR = words(GEAR);
  private static final Pattern OF_STEEL = words("STEEL|MATERIALS?");

  /** In "BRACKETS ON THE SHELL" and "SHELL BELOW THE DECK" the last words only say where. */
  private static final Pattern WHERE =
      Pattern.compile(
          "(?i)(?<=\\p{L}{3}) (?:\\(|(?:ON|AT|IWO|IN|BEHIND|UNDER|BELOW|ABOVE|AROUND|NEAR|BETWEEN|FROM|UP|FOR|WITH) ).*");

  private static final Pattern PLAIN_WORDS =
      words(
          String.join("|", PLATING, GEAR)
              + "|PL|PLT|PLATE|SIDE|ICE|SHEER|HULL|(?:TOW)?LINE|ROPE|WIRE|CARGO|TANK|ALL|THE|NOTE|AFT|FWD|FORWARD");
  private static final Pattern FIGURE_WORDS =
      words("THK|THICK|THICKNESS|GRADE|MBL|SWL|BHL|MARVS|VOL|VOLUME|BARG?|TONNES|NOW|AND|ARE");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

  private static final Pattern JOINT = Pattern.compile("(?i) (?:AND|&) |(?<=\\d) ?mm ");

  static Subject of(String text, Entry row) {
    List<Subject> named = JOINT.splitAsStream(text).map(part -> ofOne(part, row)).toList();
    return Stream.of(MANY, OTHER, UNKNOWN).filter(named::contains).findFirst().orElse(NONE);
  }

  private static Subject ofOne(String text, Entry row) {
    String said = WHERE.matcher(text).replaceAll(" ");
    if (ELSEWHERE
        .matcher(said)
        .results()
        .anyMatch(found -> !row.description.contains(found.group(1).toUpperCase(Locale.ROOT)))) {
      return OTHER;
    }
    boolean plate = row.terms.drawn(Terms.THICKNESS).isPresent();
    boolean profile = row.terms.hasProfiles();
    if ((plate && OF_PLATING.matcher(said).find())
        || (profile && OF_PROFILES.matcher(said).find())
        || (!plate && !profile && OF_GEAR.matcher(said).find())) {
      return MANY;
    }
    if (OF_PLATING.matcher(said).find() || (plate && OF_PROFILES.matcher(said).find())) {
      return OTHER;
    }
    if (OF_STEEL.matcher(said).find() || (plate && OF_PLATING.matcher(text).find())) {
      return MANY;
    }
    return WORD.matcher(FIGURE_WORDS.matcher(text).replaceAll("")).find() ? UNKNOWN : NONE;
  }

  /** Whether the words say no more than what kind of thing a row is, as "SIDE SHELL". */
  static boolean isPlain(String text) {
    return PLAIN_WORDS.matcher(text).replaceAll("").chars().noneMatch(Character::isLetter);
  }

  /** Whether they name a small part, which has figures of its own. */
  static boolean isAttached(String text) {
    return ATTACHED.matcher(text).find();
  }

  /** Whether they name a figure that no datasheet is held to, as a test pressure. */
  static boolean isOtherQuantity(String text) {
    return QUANTITY.matcher(text).find() && text.split(" ", -1).length < 4;
  }

  /** Whether they name a figure that is plainly not what the ship has. */
  static boolean isNotFitted(String text) {
    return NOT_FITTED.matcher(text).find();
  }

  static Pattern words(String any) {
    return Pattern.compile("(?i)\\b(?:" + any + ")\\b");
  }
}
