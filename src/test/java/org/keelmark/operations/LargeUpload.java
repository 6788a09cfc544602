package org.keelmark.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import org.keelmark.bench.Results;
import org.keelmark.core.Hashes;
import org.keelmark.support.ChildServer;
import org.keelmark.support.TestServer;
import org.springframework.util.FileSystemUtils;

/**
 * Submits a drawing of any size straight from its file. Its main method times that against copying
 * and hashing.
 */
public final class LargeUpload {
  private static final String BOUNDARY = "----keelmark-7d1c0b5e9a3f4c68b2e1";
  private static final int ROUNDS = 3;

  private LargeUpload() {}

  /** Takes the size in MB; by default, just under the limit of 1 GB. */
  public static void main(String[] args) throws IOException {
    Path folder = TestServer.temporaryDirectory();
    long megabytes = args.length > 0 ? Long.parseLong(args[0]) : 1023;
    try (ChildServer server = new ChildServer(folder.resolve("data")).jvm("-Xmx512m").start()) {
      Ship ship = Ship.open(server.awaitIdle());
      Path pdf = pdf(folder, megabytes << 20);
      sync(pdf);
      double[] ratios = new double[ROUNDS];
      double[] unsynced = new double[ROUNDS];
      double[] seconds = new double[ROUNDS];
      for (int round = 1; round <= ROUNDS; round++) {
        Path copy = folder.resolve("copy");
        long start = System.nanoTime();
        try (InputStream in = Files.newInputStream(pdf);
            OutputStream out = Files.newOutputStream(copy)) {
          Hashes.copy(in, out);
        }
        long copied = System.nanoTime();
        sync(copy);
        long synced = System.nanoTime();
        assertThat(send(server, ship, "BIG-" + round, pdf, () -> {})).contains("201");
        double upload = System.nanoTime() - synced;
        ratios[round - 1] = (synced - start) / upload;
        unsynced[round - 1] = (copied - start) / upload;
        seconds[round - 1] = upload / 1e9;
        Files.delete(copy);
      }
      double ratio = Results.percentile(ratios, 0.5);
      Results.row(
          "Upload of " + megabytes + " MB in a 512 MB heap",
          "0.5 × copying and hashing",
          ratio >= 0.5,
          "%.2f × in %.1f s; %.2f × a copy that is not flushed to disk",
          ratio,
          Results.percentile(seconds, 0.5),
          Results.percentile(unsynced, 0.5));
    } finally {
      FileSystemUtils.deleteRecursively(folder);
    }
  }

  /** Writes a valid one-page PDF that holds a stream of so many random bytes. */
  public static Path pdf(Path folder, long bytes) throws IOException {
    Path path = folder.resolve("large.pdf");
    List<String> objects =
        List.of(
            "<</Type/Catalog/Pages 2 0 R>>",
            "<</Type/Pages/Kids[3 0 R]/Count 1>>",
            "<</Type/Page/Parent 2 0 R/MediaBox[0 0 1190 842]>>",
            "<</Length " + bytes + ">>stream");
    StringBuilder head = new StringBuilder("%PDF-1.7\n");
    StringBuilder tail = new StringBuilder("\nendstream endobj\nxref\n0 5\n0000000000 65535 f \n");
    for (int i = 1; i <= objects.size(); i++) {
      tail.append("%010d 00000 n \n".formatted(head.length()));
      head.append(i + " 0 obj" + objects.get(i - 1) + (i < objects.size() ? " endobj\n" : "\n"));
    }
    long xref = head.length() + bytes + tail.indexOf("xref");
    tail.append("trailer<</Size 5/Root 1 0 R>>\nstartxref\n" + xref + "\n%%EOF\n");
    byte[] block = new byte[1 << 20];
    new Random(bytes).nextBytes(block);
    try (OutputStream out = Files.newOutputStream(path)) {
      out.write(head.toString().getBytes(UTF_8));
      for (long left = bytes; left > 0; left -= block.length) {
        out.write(block, 0, (int) Math.min(left, block.length));
      }
      out.write(tail.toString().getBytes(UTF_8));
    }
    return path;
  }

  /**
   * Gives the answer's status line. {@code beforeEnd} runs while the last bytes are still to be
   * sent.
   */
  static String send(ChildServer server, Ship ship, String number, Path pdf, Runnable beforeEnd)
      throws IOException {
    String part = "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=";
    StringBuilder form = new StringBuilder();
    ship.fields(number)
        .forEach((name, value) -> form.append(part + "\"" + name + "\"\r\n\r\n" + value + "\r\n"));
    form.append(part + "\"file\"; filename=\"large.pdf\"\r\n\r\n");
    String end = "\r\n--" + BOUNDARY + "--\r\n";
    String head =
        String.join(
            "\r\n",
            "POST /api/v1/projects/" + ship.id() + "/revisions HTTP/1.1",
            "Host: 127.0.0.1",
            "Authorization: Bearer demo-yard",
            "Content-Type: multipart/form-data; boundary=" + BOUNDARY,
            "Content-Length: " + (form.length() + Files.size(pdf) + end.length()),
            "",
            form);
    try (SocketChannel socket =
            SocketChannel.open(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port()));
        FileChannel file = FileChannel.open(pdf)) {
      socket.write(UTF_8.encode(head));
      for (long sent = 0; sent < file.size(); ) {
        sent += file.transferTo(sent, file.size() - sent, socket);
      }
      beforeEnd.run();
      socket.write(UTF_8.encode(end));
      return new BufferedReader(Channels.newReader(socket, UTF_8)).readLine();
    }
  }

  private static void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
  }
}
