package org.convect.cli.command.serve;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.convect.cases.internal.write.PlainText;
import org.convect.cli.shell.Command;
import org.convect.cli.shell.Exit;
import org.convect.cli.shell.Invocation;
import org.convect.cli.shell.Options;
import org.convect.cli.web.Server;
import org.convect.cli.web.http.Limits;

/** {@code convect serve}. */
public final class ServeCommand implements Command {
  private static final String PORT = "--port";
  private static final String HOST = "--host";
  private static final int USUAL_PORT = 8087;
  private static final int LAST_PORT = 65_535;

  private final Limits limits;

  /** Creates the command, whose requests keep these limits. */
  public ServeCommand(Limits limits) {
    this.limits = limits;
  }

  @Override
  public String name() {
    return "serve";
  }

  @Override
  public String summary() {
    return "Serve a page for the browser, and an HTTP API.";
  }

  @Override
  public void declare(Options options) {
    options
        .value(PORT, "N", "The port to listen on; 0 takes a free one [" + USUAL_PORT + "].")
        .value(HOST, "ADDRESS", "The address to listen on [127.0.0.1]. There is no authentication.")
        .footer("The first line of standard output is the URL. Ctrl+C stops the server.");
  }

  /** Serves until the process ends or this thread is interrupted. */
  @Override
  public int run(Invocation call) {
    int port = call.count(PORT, USUAL_PORT, 0, LAST_PORT);
    String host = call.value(HOST).orElse("127.0.0.1");
    try (Server server = Server.start(call, host, port, limits)) {
      if (call.has(HOST)) {
        call.notice("the server has no authentication: whoever can reach " + host + " can use it");
      }
      call.write(out -> PlainText.write(out, List.of(server.url())));
      call.say("open that address in a browser; Ctrl+C stops the server");
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Exit.SOLVED;
  }
}
