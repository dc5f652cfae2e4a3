package org.convect.cli.web;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.convect.base.ConvectException;
import org.convect.base.ErrorCode;
import org.convect.cases.internal.units.UserText;
import org.convect.cli.shell.Invocation;
import org.convect.cli.web.api.ApiRoutes;
import org.convect.cli.web.api.CommandRunner;
import org.convect.cli.web.http.Dispatcher;
import org.convect.cli.web.http.Limits;
import org.convect.cli.web.http.OriginCheck;
import org.convect.cli.web.http.Route;
import org.convect.cli.web.http.Workers;
import org.convect.cli.web.page.PageRoutes;

/** The JDK's HTTP server, listening, with the routes of the API and the page. */
public final class Server implements AutoCloseable {
  private static final int MOST_CONNECTIONS = 256;

  private final HttpServer http;
  private final ExecutorService connections = Executors.newCachedThreadPool();
  private final Workers workers;
  private final String host;

  private Server(HttpServer http, Workers workers, String host) {
    this.http = http;
    this.workers = workers;
    this.host = host;
  }

  /**
   * Starts a server.
   *
   * @param call gives the library with its plug-ins, and hears of internal errors
   * @param port or 0 for any that is free
   * @throws ConvectException if it cannot listen there
   */
  public static Server start(Invocation call, String host, int port, Limits limits) {
    CommandRunner runner = new CommandRunner(call, limits);
    List<Route> routes = new ArrayList<>(ApiRoutes.of(runner));
    routes.addAll(PageRoutes.of(runner, call.problems().convect()));
    InetAddress address = address(host);
    String inUrl = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    Server server = new Server(listen(address, inUrl, port), new Workers(limits), inUrl);
    OriginCheck origins = new OriginCheck(address.isLoopbackAddress(), inUrl);
    server.http.createContext(
        "/", new Dispatcher(routes, origins, server.workers, limits, call::say));
    server.http.setExecutor(server.connections);
    server.http.start();
    return server;
  }

  private static InetAddress address(String host) {
    String problem = "is " + UserText.quote(host) + "; give an address of this machine";
    if (host.isBlank()) {
      throw ConvectException.invalidInput("--host", problem);
    }
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw ConvectException.invalidInput("--host", problem);
    }
  }

  private static HttpServer listen(InetAddress address, String host, int port) {
    // The JDK's server takes these settings in no other way, and reads them once. Without nodelay
    // each reply waits 40 ms; the rest keep a client that stalls from holding a thread for ever.
    setUnlessSet("sun.net.httpserver.nodelay", "true");
    setUnlessSet("sun.net.httpserver.maxReqTime", "30");
    setUnlessSet("sun.net.httpserver.maxRspTime", "120");
    setUnlessSet("jdk.httpserver.maxConnections", Integer.toString(MOST_CONNECTIONS));
    try {
      return HttpServer.create(new InetSocketAddress(address, port), MOST_CONNECTIONS);
    } catch (IOException e) {
      throw ConvectException.of(
          ErrorCode.INVALID_INPUT,
          "cannot listen on %s:%d (%s); give another --port, or --port 0 for a free one"
              .formatted(host, port, e.getMessage()),
          e);
    }
  }

  private static void setUnlessSet(String property, String value) {
    System.getProperties().putIfAbsent(property, value);
  }

  /** Returns the address of the page. */
  public String url() {
    return "http://" + host + ":" + http.getAddress().getPort() + "/";
  }

  @Override
  public void close() {
    http.stop(0);
    workers.close();
    connections.shutdownNow();
  }
}
