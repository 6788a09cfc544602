package org.keelmark.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.keelmark.datasheet.ocx.Ocx;
import org.keelmark.datasheet.ocx.OcxModel;
import org.keelmark.demo.DemoModel;
import org.keelmark.rules.Calculator;
import org.keelmark.rules.Calculators;
import org.keelmark.rules.InvalidDatasheetException;

/** Feeds the readers in a process of its own. Exits with 1 if any input is mishandled. */
final class Fuzzer {
  static final String CALCULATOR = "bv-tug-towing";

  /** Far above what any input needs on a busy machine: it is there to end a hang. */
  private static final int SECONDS_EACH = 60;

  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Calculator calculator = Calculators.get(CALCULATOR);
  private final Map<String, Integer> outcomes = new TreeMap<>();
  private int faults;

  private Fuzzer() {}

  /** Takes a seed and the number of damaged files. */
  public static void main(String[] args) throws Exception {
    Fuzzer fuzzer = new Fuzzer();
    try {
      for (Map.Entry<String, Callable<DatasheetFile>> extreme : Extremes.all().entrySet()) {
        DatasheetFile file = extreme.getValue().call();
        fuzzer.attempt(extreme.getKey(), file, List.of(file));
      }
      fuzzer.outcomes.clear();
      fuzzer.damage(new Random(Long.parseLong(args[0])), Integer.parseInt(args[1]));
    } finally {
      fuzzer.worker.shutdownNow();
    }
    System.out.println(fuzzer.outcomes);
    // A format that is always refused, or never, shows that its damage tests nothing.
    System.exit(fuzzer.faults == 0 && fuzzer.outcomes.size() == 12 ? 0 : 1);
  }

  private void damage(Random random, int rounds) throws Exception {
    Map<String, Object> values = RoundTripTest.example(CALCULATOR).values();
    var sheets = Dialect.random(random).sheets(calculator.declaration(), values, random);
    DatasheetFile json = DatasheetFile.ofText("a.json", Calculators.example(CALCULATOR));
    DatasheetFile model = new DatasheetFile("a.3docx", DemoModel.ocx());
    List<DatasheetFile> samples =
        List.of(
            json,
            model,
            new DatasheetFile("a.3docz", Damage.zip(Map.of(model.name(), model.content()))),
            new DatasheetFile("a.xlsx", Template.xlsx(calculator.declaration(), values)),
            new DatasheetFile("a.xls", Workbooks.of(false, sheets).content()));
    Damage damage = new Damage(random);
    for (int round = 0; round < rounds; round++) {
      Dialect dialect = Dialect.random(random);
      int kind = round % (samples.size() + 2);
      List<DatasheetFile> files =
          new ArrayList<>(
              kind < samples.size()
                  ? List.of(samples.get(kind))
                  : dialect.files(dialect.sheets(calculator.declaration(), values, random)));
      int victim = random.nextInt(files.size());
      files.set(victim, damage.to(files.get(victim)));
      attempt("round " + round, files.get(victim), files);
    }
  }

  private void attempt(String label, DatasheetFile subject, List<DatasheetFile> files)
      throws InterruptedException {
    String format = subject.name().replaceFirst(".*\\.", "").replaceFirst("tsv|txt", "csv");
    try {
      String outcome = worker.submit(() -> read(format, files)).get(SECONDS_EACH, TimeUnit.SECONDS);
      outcomes.merge(format + " " + outcome, 1, Integer::sum);
    } catch (ExecutionException e) {
      faults++;
      System.out.println(label + ", " + subject.name());
      Objects.requireNonNull(e.getCause()).printStackTrace(System.out);
    } catch (TimeoutException e) {
      System.out.println(label + ", " + subject.name() + ": no answer");
      System.exit(1);
    }
  }

  private String read(String format, List<DatasheetFile> files) {
    try {
      if (format.startsWith("3doc")) {
        DatasheetFile file = files.get(0);
        OcxModel model = Ocx.read(file.name(), () -> new ByteArrayInputStream(file.content()));
        assertThat(Json.write(model.plates())).doesNotContain("\"NaN\"", "Infinity\"");
      } else {
        assertThat(Datasheets.read(calculator, files, ReadOptions.NONE).run().findings())
            .isNotEmpty();
      }
      return "read";
    } catch (InvalidDatasheetException refusal) {
      assertThat(refusal.problems()).isNotEmpty();
      assertThat(refusal.problems().get(0).place()).isNotBlank();
      assertThat(refusal.getMessage().length()).as("length of the refusal").isLessThan(500_000);
      assertThat(refusal.getMessage()).doesNotContain("Exception", Reading.REPORTED.toString());
      return "refused";
    }
  }
}
