package org.keelmark.submission;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityListeners;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.keelmark.core.Tags;
import org.keelmark.datasheet.Json;
import org.keelmark.datasheet.edit.Worksheet;
import org.keelmark.project.OfProject;
import org.keelmark.rules.Report;

/** A revision's datasheet for one calculator and, once submitted, the pre-check that it gave. */
@Entity
@EntityListeners(StoredPrechecks.class)
public class RevisionSheet extends OfProject {
  private UUID revisionId;
  private String calculator;
  private String input = "{}";
  private @Nullable Integer calculatorVersion;
  private String parts = "";
  private String rowKeys = "{}";
  private String links = "[]";
  private int edits;
  private boolean fromExample;

  /** What it was just filled with, which need not be read back. */
  private transient @Nullable Worksheet filled;

  private transient @Nullable StoredPrechecks prechecks;
  private transient @Nullable SoftReference<Report> fetched;

  protected RevisionSheet() {}

  RevisionSheet(Revision revision, String calculator) {
    super(revision.projectId());
    this.revisionId = revision.id();
    this.calculator = calculator;
  }

  void fill(Map<String, ?> values) {
    if (edits > 0) {
      // A form that has it open is to know its rows again.
      rowKeys = Json.write(worksheet().withValues(values).keys());
    }
    input = Json.write(values);
    filled = null;
    edits++;
  }

  void fill(Worksheet sheet) {
    input = Json.write(sheet.values());
    rowKeys = Json.write(sheet.keys());
    fromExample = sheet.fromExample();
    filled = sheet;
    edits++;
  }

  List<KeptLink> links() {
    return List.of(Json.read(links, KeptLink[].class));
  }

  void keepLinks(List<KeptLink> kept) {
    links = Json.write(kept);
    edits++;
  }

  void keep(Report precheck, Set<String> asked) {
    parts = Tags.join(new TreeSet<>(asked));
    calculatorVersion = precheck.version();
    requireNonNull(prechecks).write(id(), precheck);
    fetched = new SoftReference<>(precheck);
  }

  void servedBy(StoredPrechecks store) {
    prechecks = store;
  }

  public UUID revisionId() {
    return revisionId;
  }

  public String calculator() {
    return calculator;
  }

  public Map<String, Object> input() {
    return Json.object(input);
  }

  /** Its input, for editing. */
  public Worksheet worksheet() {
    return filled != null ? filled : Worksheet.of(input(), Json.object(rowKeys), fromExample);
  }

  /** Differs after each change to its input or its links. */
  public String edition() {
    return id() + "/" + edits;
  }

  /** The ids of the parts that the stored pre-check asked for; none if it asked for the whole. */
  public Set<String> parts() {
    return Set.copyOf(Tags.split(parts));
  }

  /** The version of the calculator that made the stored pre-check. */
  public Optional<Integer> calculatorVersion() {
    return Optional.ofNullable(calculatorVersion);
  }

  /**
   * The pre-check as it was at submission. It is fetched when first asked for, and never computed
   * again.
   */
  public Optional<Report> report() {
    if (calculatorVersion == null) {
      return Optional.empty();
    }
    Report report = fetched == null ? null : fetched.get();
    if (report == null) {
      report = requireNonNull(prechecks).read(id());
      fetched = new SoftReference<>(report);
    }
    return Optional.of(report);
  }
}
