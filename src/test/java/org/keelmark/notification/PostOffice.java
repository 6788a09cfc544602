package org.keelmark.notification;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.subethamail.smtp.MessageHandler;
import org.subethamail.smtp.RejectException;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;

/** A real SMTP server on loopback. It would take a password in clear, if one were sent. */
final class PostOffice implements AutoCloseable {
  static final String PASSWORD = "bilge keel";

  record Mail(String recipient, String text) {}

  final List<Mail> received = new CopyOnWriteArrayList<>();
  final List<String> passwords = new CopyOnWriteArrayList<>();
  final List<String> attempts = new CopyOnWriteArrayList<>();

  /** The reply code for a recipient that is not to be taken. */
  final Map<String, Integer> refusals = new ConcurrentHashMap<>();

  private final SMTPServer server;

  PostOffice(UnaryOperator<SMTPServer.Builder> more) {
    server =
        more.apply(
                SMTPServer.port(0)
                    .bindAddress(InetAddress.getLoopbackAddress())
                    .hostName("localhost")
                    .insertReceivedHeaders(false)
                    .showAuthCapabilitiesBeforeSTARTTLS(true)
                    .authenticationHandlerFactory(
                        new EasyAuthenticationHandlerFactory(
                            (user, password, context) -> {
                              passwords.add(password);
                              if (!password.equals(PASSWORD)) {
                                throw new LoginFailedException();
                              }
                            }))
                    .messageHandlerFactory(context -> new Counter()))
            .build();
    server.start();
  }

  int port() {
    return server.getPortAllocated();
  }

  @Override
  public void close() {
    server.stop();
  }

  private final class Counter implements MessageHandler {
    private String recipient;

    @Override
    public void from(String sender) {}

    @Override
    public void recipient(String address) throws RejectException {
      recipient = address;
      attempts.add(address);
      if (refusals.containsKey(address)) {
        throw new RejectException(refusals.get(address), "No such <b>mailbox</b>");
      }
    }

    @Override
    public String data(InputStream data) throws IOException, RejectException {
      String text = new String(data.readAllBytes(), UTF_8);
      if (text.contains("Subject: Spam")) {
        throw new RejectException(554, "Content refused");
      }
      received.add(new Mail(recipient, text));
      return null;
    }

    @Override
    public void done() {}
  }
}
