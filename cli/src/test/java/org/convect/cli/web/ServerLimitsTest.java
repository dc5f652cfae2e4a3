package org.convect.cli.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convect.cli.web.ApiTest.PLATE;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Collections;
import org.convect.cli.Console;
import org.convect.cli.web.http.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Where the server listens, whom it answers, and how much. */
@Timeout(120)
class ServerLimitsTest {
  private static String list(int cases) {
    return "[" + String.join(",", Collections.nCopies(cases, PLATE)) + "]";
  }

  private static void assertRefused(Console reply, int status, String code, String words) {
    assertThat(reply.exit()).as(reply.out()).isEqualTo(status);
    assertThat(reply.json("error/code")).isEqualTo(code);
    assertThat(reply.json("error/message")).asString().contains(words);
  }

  /** Java's own client lets no caller set Host. */
  private static String ask(RunningServer server, String headers) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getByName(server.url().getHost()), server.url().getPort())) {
      String request =
          "GET /api/openapi.json HTTP/1.1\r\nConnection: close\r\n" + headers + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(US_ASCII));
      return new String(socket.getInputStream().readAllBytes(), US_ASCII);
    }
  }

  @Test
  void refusesAForeignHostOrOrigin() throws Exception {
    try (RunningServer server = new RunningServer(Limits.USUAL)) {
      assertThat(server.url().toString()).matches("http://127\\.0\\.0\\.1:\\d+/");
      assertThat(server.err()).doesNotContain("authentication");
      String own = server.url().getAuthority();
      assertThat(ask(server, "Host: " + own + "\r\nOrigin: http://" + own))
          .startsWith("HTTP/1.1 200")
          .containsIgnoringCase("Content-Security-Policy: default-src 'none'; script-src 'self'");
      assertThat(ask(server, "Host: localhost:9")).startsWith("HTTP/1.1 200");
      for (String foreign :
          new String[] {
            "Host: other.invalid",
            "Host: 127.0.0.1.other.invalid",
            "Accept: */*",
            "Host: " + own + "\r\nOrigin: http://other.invalid",
            "Host: " + own + "\r\nOrigin: http://127.0.0.1:9",
            "Host: " + own + "\r\nOrigin: null"
          }) {
        assertThat(ask(server, foreign))
            .as(foreign)
            .startsWith("HTTP/1.1 403")
            .contains("forbidden");
      }
    }
  }

  @Test
  void withHostItSaysThatItHasNoAuthentication() throws Exception {
    try (RunningServer server = new RunningServer(Limits.USUAL, "--host", "localhost")) {
      assertThat(server.url().getHost()).isEqualTo("localhost");
      assertThat(server.err()).contains("no authentication");
      assertThat(server.post("/api/solve", PLATE).exit()).isEqualTo(200);
    }
  }

  @Test
  void aPortInUseOrABadOptionGetsOneLine() throws Exception {
    try (RunningServer server = new RunningServer(Limits.USUAL)) {
      Console second = Console.run("serve", "--port=" + server.url().getPort());
      assertThat(second.exit()).isEqualTo(2);
      assertThat(second.out()).isEmpty();
      assertThat(second.err().lines())
          .singleElement()
          .asString()
          .contains("cannot listen on " + server.url().getAuthority(), "--port 0");
    }
    assertThat(Console.run("serve", "--port=70000").err()).contains("from 0 to 65535");
    assertThat(Console.run("serve", "--host=").err()).contains("give an address");
  }

  @Test
  void limitsTheBodyTheCasesAndTheSamples() throws Exception {
    try (RunningServer server = new RunningServer(Limits.USUAL)) {
      String full = PLATE + " ".repeat(Limits.USUAL.bodyBytes() - PLATE.length() - 1);
      assertThat(server.post("/api/solve", full).exit()).isEqualTo(200);
      assertRefused(server.post("/api/solve", full + " "), 413, "too-large", "2097152 bytes");
      assertRefused(server.post("/api/solve", full.repeat(5)), 413, "too-large", "2097152 bytes");
      assertThat(server.post("/api/solve", list(2000)).size("")).isEqualTo(2000);
      assertRefused(server.post("/api/solve", list(2001)), 413, "too-large", "2001 cases");
      assertRefused(
          server.post("/api/sweep?vary=width=1..2&vary=length=1..2&points=50", PLATE),
          413,
          "too-large",
          "2500 cases");
      assertRefused(
          server.post("/api/solve?samples=60000", list(2)), 413, "too-large", "120000 samples");
      assertRefused(
          server.post("/api/sweep?vary=width=1..2&points=1e5", PLATE),
          400,
          "bad-request",
          "whole number");
    }
  }

  @Test
  void workThatRunsOutOfTimeStopsAndGivesUpItsPlace() throws Exception {
    String slow =
        """
        {"geometry": "pipe", "fluid": "water", "fluid_temperature": "20 ± 1 degC", "velocity": 1,
         "diameter": 0.02, "surface_temperature": "80 degC", "method": "march", "find": "length",
         "target": "outlet_temperature = 50 degC"}""";
    Limits tight = new Limits(1 << 20, 2000, Integer.MAX_VALUE, Duration.ofMillis(500), 1);
    try (RunningServer server = new RunningServer(tight)) {
      // Left to run, each of these would outlast this test's timeout many times over.
      String cases = "[" + String.join(",", Collections.nCopies(1000, slow)) + "]";
      for (String route : new String[] {"solve?", "sweep?vary=velocity=1..2&points=1000&"}) {
        String body = route.startsWith("solve") ? cases : slow;
        assertRefused(
            server.post("/api/" + route + "samples=50000", body), 504, "time-limit", "0.5 s");
        while (server.post("/api/solve", PLATE).exit() != 200) {
          Thread.sleep(50);
        }
      }
    }
  }
}
