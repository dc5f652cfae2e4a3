package org.convect.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.convect.cli.Console;
import org.convect.cli.command.serve.ServeCommand;
import org.convect.cli.shell.Shell;
import org.convect.cli.shell.Terminal;
import org.convect.cli.web.http.Limits;

/** {@code convect serve} on a free port of the loopback, and a client of it. */
public final class RunningServer implements AutoCloseable {
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Thread serving;
  private final URI url;

  /** Starts a server, and waits for the URL that it prints. */
  public RunningServer(Limits limits, String... options) throws IOException {
    Pipe pipe = Pipe.open();
    String[] words =
        Stream.concat(Stream.of("serve", "--port=0"), Stream.of(options)).toArray(String[]::new);
    serving = new Thread(() -> serve(limits, words, pipe));
    serving.start();
    try (BufferedReader out =
        new BufferedReader(new InputStreamReader(Channels.newInputStream(pipe.source()), UTF_8))) {
      url = URI.create(Objects.requireNonNull(out.readLine(), this::err));
    }
  }

  private void serve(Limits limits, String[] words, Pipe pipe) {
    try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
      PrintStream messages = new PrintStream(err, true, UTF_8);
      Terminal terminal = new Terminal(InputStream.nullInputStream(), out, messages, false, false);
      new Shell(List.of(new ServeCommand(limits)), terminal).run(words);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the address of the page. */
  public URI url() {
    return url;
  }

  /** Returns what the server has written to standard error. */
  public String err() {
    return err.toString(UTF_8);
  }

  /** Returns a reply's status as the exit code, and its body as the output. */
  public Console get(String path) throws IOException, InterruptedException {
    return printed(send(HttpRequest.newBuilder(url.resolve(path))));
  }

  /** Returns a reply as {@link #get} does. */
  public Console post(String path, String body) throws IOException, InterruptedException {
    return printed(send(posting(path, body)));
  }

  HttpRequest.Builder posting(String path, String body) {
    return HttpRequest.newBuilder(url.resolve(path))
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }

  HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
    return client.send(
        request.timeout(Duration.ofMinutes(2)).build(), HttpResponse.BodyHandlers.ofString());
  }

  private static Console printed(HttpResponse<String> reply) {
    return new Console(reply.statusCode(), reply.body(), "");
  }

  @Override
  public void close() {
    serving.interrupt();
    try {
      serving.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
