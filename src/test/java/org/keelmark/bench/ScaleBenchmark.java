package org.keelmark.bench;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;
import org.keelmark.support.Client;
import org.keelmark.support.TestServer;

/** The lists behind the main pages, through the API, at a tenth of the data and at all of it. */
public final class ScaleBenchmark {
  private static final int REQUESTS = 300;

  private record Listing(String name, String account, String path) {}

  private ScaleBenchmark() {}

  public static void main(String[] args) {
    Multiplier data = new Multiplier();
    List<Listing> listings =
        List.of(
            new Listing("Inbox", "surveyor", "/tasks?size=50"),
            new Listing("Register", "yard", "/projects/" + data.template().id() + "/register"),
            new Listing("Search for a number, by a yard", "yard", "/search?q=H17-12"),
            new Listing("Search for a number, by the society", "lead", "/search?q=H17-12"),
            new Listing("Search for a common word, by the society", "lead", "/search?q=rudder"),
            new Listing("Fleet", "owner", "/fleet?size=20"));
    data.growTo(100);
    for (int warming = 0; warming < 3; warming++) {
      listings.forEach(ScaleBenchmark::p95);
    }
    List<Double> tenth = listings.stream().map(ScaleBenchmark::p95).toList();
    data.growTo(1000);
    for (int i = 0; i < listings.size(); i++) {
      Listing listing = listings.get(i);
      double full = p95(listing);
      Results.row(
          listing.name() + "; 1,000 projects, 100,000 revisions",
          "p95 100 ms, and 1.5 × a tenth",
          full <= 100 && full <= 1.5 * tenth.get(i),
          "%.1f ms, %.2f ×; %d queries",
          full,
          full / tenth.get(i),
          queries(listing));
    }
  }

  private static double p95(Listing listing) {
    Client client = Client.of(listing.account());
    assertThat(client.get(listing.path()).expect(200).get("items")).isNotEmpty();
    return Results.percentile(
        IntStream.range(0, REQUESTS)
            .mapToDouble(i -> Results.millis(() -> client.get(listing.path())))
            .toArray(),
        0.95);
  }

  private static long queries(Listing listing) {
    Statistics statistics =
        TestServer.bean(EntityManagerFactory.class).unwrap(SessionFactory.class).getStatistics();
    statistics.clear();
    statistics.setStatisticsEnabled(true);
    Client.of(listing.account()).get(listing.path()).expect(200);
    statistics.setStatisticsEnabled(false);
    return statistics.getPrepareStatementCount();
  }
}
