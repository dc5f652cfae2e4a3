package org.convect.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.convect.cli.Browser;
import org.convect.cli.Console;
import org.convect.cli.web.http.Limits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each route gives what its command prints. */
class ApiTest {
  static final String PLATE =
      """
      {"geometry": "plate", "fluid": "air", "fluid_temperature": "20 °C", "velocity": 10,
       "length": "500 mm", "surface_temperature": "80 degC"}""";
  private static final String BAD = PLATE.replace("500 mm", "500 kg");
  private static final String OIL =
      """
      {"geometry": "pipe", "fluid_table": "%s", "fluid_temperature": "110 degC",
       "mass_flow": "150 kg/h", "diameter": 0.01, "length": 20, "surface_temperature": "30 degC"}""";

  private static RunningServer server;

  @BeforeAll
  static void start() throws IOException {
    server = new RunningServer(Limits.USUAL);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static void assertPrints(int status, String route, String body, String... command)
      throws Exception {
    Console reply = server.post(route, body);
    assertThat(reply.out()).isNotEmpty().isEqualTo(Console.feed(body, command).out());
    assertThat(reply.exit()).isEqualTo(status);
  }

  private static String escaped(String text) {
    return new String(JsonStringEncoder.getInstance().quoteAsString(text));
  }

  @Test
  void solveSweepAndCompare() throws Exception {
    assertPrints(200, "/api/solve", PLATE, "solve", "-", "--format=json");
    assertPrints(200, "/api/solve?explain=True", PLATE, "solve", "-", "--format=json", "--explain");
    assertPrints(200, "/api/solve?explain=false", PLATE, "solve", "-", "--format=json");
    assertPrints(
        200, "/api/solve?format=csv&units=us", PLATE, "solve", "-", "--format=csv", "--units=us");
    assertPrints(200, "/api/compare", PLATE, "compare", "-", "--format=json");
    assertPrints(
        200,
        "/api/sweep?vary=velocity=1..20+m/s&vary=length%3D1..2&points=3&log",
        PLATE,
        "sweep",
        "-",
        "--format=json",
        "--vary=velocity=1..20 m/s",
        "--vary=length=1..2",
        "--points=3",
        "--log");
    assertPrints(
        200,
        "/api/solve?samples=200&seed=7",
        PLATE.replace("500 mm", "500 ± 5 mm"),
        "solve",
        "-",
        "--format=json",
        "--samples=200",
        "--seed=7");
  }

  @Test
  void schemaAndFluids() throws Exception {
    assertThat(server.get("/api/schema").out()).isEqualTo(Console.run("schema").out());
    assertThat(server.get("/api/fluids?backend=builtin").out())
        .contains("\"water\"")
        .isEqualTo(Console.run("fluids", "--backend=builtin", "--format=json").out());
  }

  @Test
  void aLoneCaseThatFailsIs422InJsonWhateverTheFormat() throws Exception {
    for (String route : List.of("solve", "solve?format=html", "solve?format=csv")) {
      assertPrints(422, "/api/" + route, BAD, "solve", "-", "--format=json");
    }
    assertPrints(422, "/api/compare", BAD, "compare", "-", "--format=json");
    assertPrints(
        422, "/api/sweep?vary=width=1..2", BAD, "sweep", "-", "--format=json", "--vary=width=1..2");
  }

  @Test
  void eachCaseOfAListHasItsOwnStatus() throws Exception {
    String list = "[" + PLATE + ", " + BAD + ", " + PLATE.replace(": 10", ": NaN") + ", 7]";
    assertPrints(200, "/api/solve", list, "solve", "-", "--format=json");
    Console reply = server.post("/api/solve", list);
    assertThat(reply.json("0/results/h")).isNotNull();
    assertThat(reply.json("2/status")).isEqualTo("error");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "[{}", "42", "geometry: plate", "{geometry: plate}", "{} {}"})
  void unreadableJsonIs400(String body) throws Exception {
    Console reply = server.post("/api/solve", body);
    assertThat(reply.exit()).isEqualTo(400);
    assertThat(reply.json("error/code")).isEqualTo("bad-request");
  }

  @Test
  void aFluidTableComesInTheRequestAndNeverFromAFile() throws Exception {
    Path file = Path.of(Console.example("oil.csv")).toAbsolutePath();
    String named = OIL.formatted(escaped(file.toString()));
    String whole = OIL.formatted(escaped(Files.readString(file)));
    assertThat(server.post("/api/solve", whole).json("results"))
        .isEqualTo(Console.feed(named, "solve", "-", "--format=json").json("results"));
    for (String route : List.of("solve", "compare", "sweep?vary=length=1..2")) {
      Console refused = server.post("/api/" + route, named);
      assertThat(refused.exit()).isEqualTo(422);
      assertThat(refused.out()).contains("the server reads no file");
    }
    assertThat(server.post("/api/solve", whole.replace("density", "colour")).out())
        .contains("the fluid table: no column gives density");
  }

  @ParameterizedTest
  @ValueSource(strings = {"output=a.json", "plot=a.svg", "plugins=a.jar", "fluid-table=a.csv"})
  void noParameterNamesAFile(String parameter) throws Exception {
    Console reply = server.post("/api/solve?" + parameter, PLATE);
    assertThat(reply.exit()).isEqualTo(400);
    assertThat(reply.out()).contains("is not a parameter of this route");
  }

  @Test
  void aNoteComesInAHeaderOfItsOwnRequest() throws Exception {
    HttpResponse<String> noted = server.send(server.posting("/api/solve?units=us", PLATE));
    assertThat(noted.headers().allValues("Convect-Notice"))
        .singleElement()
        .asString()
        .contains("always in SI");
    assertThat(
            server.send(server.posting("/api/solve", PLATE)).headers().allValues("Convect-Notice"))
        .isEmpty();
  }

  @Test
  void openApiListsRoutesThatExist() throws Exception {
    Map<?, ?> paths = (Map<?, ?>) server.get("/api/openapi.json").json("paths");
    assertThat(paths).hasSize(6);
    for (Map.Entry<?, ?> path : paths.entrySet()) {
      String route = (String) path.getKey();
      boolean posted = ((Map<?, ?>) path.getValue()).containsKey("post");
      String query = route.endsWith("sweep") ? "?vary=width=1..2" : "";
      assertThat((posted ? server.post(route + query, PLATE) : server.get(route)).exit())
          .as(route)
          .isEqualTo(200);
      assertThat((posted ? server.get(route) : server.post(route, PLATE)).exit())
          .as(route)
          .isEqualTo(405);
    }
    assertThat(server.get("/api/nothing").exit()).isEqualTo(404);
  }

  @Test
  void eightClientsGetTheSerialAnswers() throws Exception {
    List<String> serial = new ArrayList<>();
    List<Callable<String>> calls = new ArrayList<>();
    for (int velocity = 1; velocity <= 200; velocity++) {
      String body = PLATE.replace(": 10", ": " + velocity);
      serial.add(Console.feed(body, "solve", "-", "--format=json").out());
      calls.add(() -> server.post("/api/solve", body).out());
    }
    ExecutorService clients = Executors.newFixedThreadPool(8);
    List<String> together = new ArrayList<>();
    for (Future<String> reply : clients.invokeAll(calls)) {
      together.add(reply.get());
    }
    clients.shutdown();
    assertThat(together).isEqualTo(serial);
  }

  @Test
  void thePythonCallOfTheDocsPrintsWhatItSays() throws Exception {
    Optional<Path> python = Browser.installed("python3");
    assumeTrue(python.isPresent(), "python3 is not on the PATH");
    String page = Files.readString(Path.of("../docs/web.md"));
    String script = page.split("```python\n", 2)[1].split("```", 2)[0];
    assertThat(script.lines()).hasSize(5);
    ProcessBuilder command =
        new ProcessBuilder(
            python.orElseThrow().toString(),
            "-c",
            script.replace("http://127.0.0.1:8087/", server.url().toString()));
    command.environment().put("no_proxy", "127.0.0.1");
    Process run = command.redirectErrorStream(true).start();
    String printed = new String(run.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(run.waitFor()).as(printed).isZero();
    assertThat(script).contains("# " + printed + " W");
  }
}
