package org.lomoro.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lomoro.geo.Vec2;
import org.lomoro.geo.Vec3;
import org.lomoro.input.InputException;
import org.lomoro.mission.Command;
import org.lomoro.mission.FleetStatus;
import org.lomoro.mission.Health;
import org.lomoro.mission.Look;
import org.lomoro.mission.Plan;
import org.lomoro.mission.TargetEntry;
import org.lomoro.mission.Telemetry;
import org.lomoro.mission.VehicleState;
import org.lomoro.record.Runs;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;

/** Every request goes to the test's own server, on a free port of the loopback address. */
@Timeout(120)
class LiveServerTest {
  private static final String TOKEN = "a-token-for-this-test";
  private static final String HOST = "Host: localhost";
  private static final String BEARER = "Authorization: Bearer " + TOKEN;
  private static final String RECALL = "{\"command\":\"recall_all\"}";

  private record Response(int status, String head, String body) {
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(body);
    }
  }

  private final Scenario scenario = new Runs().scenario();
  private final List<Object> done = new ArrayList<>();
  private final Pace pace = new Pace(1);
  private final Thread owner = Thread.currentThread();
  private final LiveSource fleet =
      LiveSource.fleet(
          this::status,
          command -> {
            done.add(command);
            return new Command.Reply(Thread.currentThread() == owner, "Done.");
          });
  private LiveServer server;
  private boolean polling = true;

  private FleetStatus status() {
    Plan plan = Runs.plan("a", 1, "t", 10, 14);
    Telemetry report =
        new Telemetry(
            "a",
            12,
            new Vec3(1, 2, 20),
            Vec3.ZERO,
            Double.NaN,
            VehicleState.MONITOR,
            new Look("t", 10, 12),
            plan.id(),
            1,
            "",
            "p1",
            0,
            Health.READY,
            "");
    return new FleetStatus(
        12,
        1,
        true,
        List.of(
            new FleetStatus.VehicleView(report, plan, true, 0.1, false, true, 1, "Watching t.")),
        List.of(
            new FleetStatus.TargetView(
                "t", Vec2.ZERO, 1, false, 10, 22, Double.POSITIVE_INFINITY, "a")),
        List.of(new FleetStatus.PadView("p1", "station", "a", false, true)),
        List.of(),
        List.of(),
        Map.of(),
        3);
  }

  private void serve(LiveSource source, Duration patience) {
    server =
        new LiveServer(
            scenario,
            new LiveOptions("127.0.0.1", 0, List.of("Base.Test"), TOKEN),
            source,
            patience);
    server.poll();
  }

  private void serve() {
    serve(fleet, Duration.ofSeconds(60));
  }

  @AfterEach
  void stop() {
    Optional.ofNullable(server).ifPresent(LiveServer::close);
  }

  private Socket connect() throws IOException {
    return new Socket(InetAddress.getByName("127.0.0.1"), server.port());
  }

  private Response request(String line, String body, String... headers) {
    String text =
        line
            + " HTTP/1.1\r\n"
            + String.join("\r\n", headers)
            + "\r\nConnection: close\r\nContent-Length: "
            + body.length()
            + "\r\n\r\n"
            + body;
    CompletableFuture<String> answer =
        CompletableFuture.supplyAsync(
            () -> {
              try (Socket socket = connect()) {
                socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
                return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
    while (polling && !answer.isDone()) {
      server.poll();
      LockSupport.parkNanos(1_000_000);
    }
    String[] parts = answer.join().split("\r\n\r\n", 2);
    return new Response(Integer.parseInt(parts[0].split(" ")[1]), parts[0], parts[1]);
  }

  private Response command(String json) {
    return request("POST /command", json.replace('\'', '"'), HOST, BEARER);
  }

  @Test
  void byDefaultItListensOnLoopbackWithANewToken() {
    server = LiveServer.start(scenario, LiveOptions.loopback(0), fleet);
    try (LiveServer other = LiveServer.start(scenario, LiveOptions.loopback(0), fleet)) {
      assertThat(server.url())
          .matches("http://127\\.0\\.0\\.1:\\d+/#token=[\\w-]{24}")
          .doesNotEndWith(other.url().split("#")[1]);
    }
  }

  @Test
  void servesThePageAndTheFleetWithoutGivingTheTokenAway() throws IOException {
    serve();
    for (String path : List.of("/", "/live.js", "/page.css", "/setup", "/state")) {
      Response response = request("GET " + path, "", HOST);
      assertThat(response.status()).isEqualTo(200);
      assertThat(response.head() + response.body())
          .contains("frame-ancestors 'none'")
          .doesNotContain(TOKEN)
          .doesNotContainIgnoringCase("access-control-allow");
    }
    JsonNode state = request("GET /state", "", HOST).json();
    assertThat(
            Stream.of(
                    "/may_command",
                    "/fleet/t",
                    "/fleet/vehicles/0/battery",
                    "/fleet/vehicles/0/target",
                    "/fleet/vehicles/0/legs/0/purpose",
                    "/fleet/targets/0/crossing_s",
                    "/fleet/pads/0/in_service")
                .map(key -> state.at(key).asText()))
        .containsExactly("false", "12", "null", "t", "revisit", "null", "true");
    assertThat(request("GET /../pom.xml", "", HOST).status()).isEqualTo(404);
  }

  @Test
  void commandsRunOnTheThreadThatPolls() throws IOException {
    serve();
    assertThat(command(RECALL).json().get("accepted").asBoolean()).isTrue();
    command("{'command':'resume','vehicle':'a'}");
    command("{'command':'station_service','station':'station','in_service':false}");
    command(
        "{'command':'add_target','target':'<b>','x':5,'y':0,'min_speed_mps':1,'max_speed_mps':2,'revisit_s':30,'heading_deg':0}");
    command("{'command':'remove_target','target':'t'}");
    assertThat(done)
        .containsExactly(
            new Command.Recall(""),
            new Command.Resume("a"),
            new Command.SetStationService("station", false),
            new Command.AddTarget(
                new TargetEntry("<b>", 12, new Vec2(5, 0), new Vec2(0, 1), 12, 1, 2, 0, 30)),
            new Command.RemoveTarget("t"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Accept: */*",
        "Authorization: Bearer",
        "Authorization: Bearer a-token-for-this-tes",
        "Authorization: " + TOKEN,
        "Cookie: token=" + TOKEN
      })
  void aCommandWithoutTheTokenIsRefused(String header) {
    serve();
    assertThat(request("POST /command?token=" + TOKEN, RECALL, HOST, header).status())
        .isEqualTo(401);
    assertThat(done).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Host: other.test, Accept: */*",
    "Host: localhost.other.test, Accept: */*",
    "Accept: */*, Accept: */*",
    "Host: localhost, Host: other.test",
    "Host: localhost, Origin: http://other.test",
    "Host: localhost, Origin: null",
    "Host: localhost:1, Origin: http://localhost:2",
    "Host: localhost, Sec-Fetch-Site: cross-site"
  })
  void anotherHostNameOrOriginIsRefusedEvenWithTheToken(String first, String second) {
    serve();
    assertThat(request("POST /command", RECALL, first, second, BEARER).status()).isEqualTo(403);
    assertThat(request("GET /state", "", first, second, BEARER).status()).isEqualTo(403);
    assertThat(done).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"localhost:9000", "127.0.0.1:8642", "[::1]:8642", "base.test"})
  void itsOwnNamesAreAcceptedOnAnyPort(String host) {
    serve();
    assertThat(
            request("POST /command", RECALL, "Host: " + host, "Origin: http://" + host, BEARER)
                .status())
        .isEqualTo(200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[",
        "{'command':'fly'}",
        "{'command':'recall'}",
        "{'command':'recall','vehicle':''}",
        "{'command':'recall','vehical':'a'}",
        "{'command':'start','command':'recall_all'}",
        "{'command':'vehicle_service','vehicle':'a','in_service':'no'}",
        "{'command':'add_target','target':'n','x':1e999,'y':0,'min_speed_mps':1,'max_speed_mps':2,'revisit_s':30}",
        "{'command':'add_target','target':'n','x':1,'y':0,'min_speed_mps':3,'max_speed_mps':2,'revisit_s':30}",
        "{'command':'resume_all','given_s':'now'}",
        "{'command':'resume_all','id':7}",
        "{'command':'crash','vehicle':'a'}",
        "{'command':'pause','paused':true}"
      })
  void aWrongCommandDoesNothingToARealFleet(String json) {
    serve();
    assertThat(command(json).status()).isEqualTo(400);
    assertThat(done).isEmpty();
  }

  @Test
  void aCommandIsShortAndPosted() {
    serve();
    assertThat(command(RECALL + " ".repeat(5000)).status()).isEqualTo(413);
    assertThat(request("GET /command", RECALL, HOST, BEARER).status()).isEqualTo(405);
    assertThat(done).isEmpty();
  }

  @Test
  void aSimulationCanBePausedSpedUpAndCrashed() throws IOException {
    serve(fleet.withFaults(done::add).withPace(pace), Duration.ofSeconds(60));
    command("{'command':'pause','paused':true}");
    command("{'command':'speed','speed':20}");
    command("{'command':'crash','vehicle':'b'}");
    assertThat(command("{'command':'speed','speed':0}").json().get("accepted").asBoolean())
        .isFalse();
    assertThat(command("{'command':'crash','vehicle':'z'}").status()).isEqualTo(400);
    assertThat(done)
        .containsExactly(
            new Fault(12, Fault.Kind.CRASH, "b", Double.POSITIVE_INFINITY, 0, Vec2.ZERO));
    assertThat(request("GET /state", "", HOST).body()).contains("\"paused\":true,\"speed\":20");
  }

  @Test
  void aCommandThatAStuckCoordinatorDidNotTakeIsNeverRunLater() throws IOException {
    serve(fleet, Duration.ofMillis(100));
    polling = false;
    assertThat(command(RECALL).body()).contains("was not carried out");
    assertThat(request("GET /state", "", HOST).json().get("age_s").asDouble())
        .isGreaterThanOrEqualTo(0.1);
    server.poll();
    assertThat(done).isEmpty();
  }

  @Test
  void aCommandExpiresByItsSendersTime() throws IOException {
    serve();
    double clockS = request("GET /state", "", HOST).json().get("clock_s").asDouble();
    Response late = command("{'command':'resume_all','given_s':" + (clockS - 6) + "}");
    assertThat(late.status()).isEqualTo(503);
    assertThat(command("{'command':'resume_all','id':'a','given_s':0}").status()).isEqualTo(410);
    assertThat(command("{'command':'recall_all','given_s':0}").body()).contains("s late");
    assertThat(done).containsExactly(new Command.Recall(""));
  }

  @Test
  void aRepeatLearnsWhatAStuckCoordinatorDidWithACommand() {
    serve(fleet, Duration.ofMillis(100));
    polling = false;
    String resume = "{'command':'resume_all','id':'1'}";
    String recall = "{'command':'recall_all','id':'2'}";
    assertThat(Stream.of(resume, recall, recall).map(json -> command(json).status()))
        .containsExactly(503, 504, 504);
    server.poll();
    assertThat(Stream.of(resume, recall).map(json -> command(json).status()))
        .containsExactly(503, 200);
    assertThat(done).containsExactly(new Command.Recall(""));
  }

  @Test
  void theLastStatusOfASimulatedCoordinatorThatIsDownIsOld() throws IOException {
    pace.await(status().timeS() + 100, () -> {});
    serve(fleet.withPace(pace), Duration.ofSeconds(60));
    assertThat(request("GET /state", "", HOST).json().get("age_s").asDouble())
        .isGreaterThanOrEqualTo(100);
  }

  @Test
  void aCommandThatThrowsDoesNotStopTheCoordinator() {
    serve(
        LiveSource.fleet(
            this::status,
            command -> {
              throw new IllegalStateException("a fault for this test");
            }),
        Duration.ofSeconds(60));
    assertThat(command(RECALL).status()).isEqualTo(500);
    assertThat(request("GET /state", "", HOST).status()).isEqualTo(200);
  }

  @Test
  void stalledBrowsersHoldUpNeitherTheCoordinatorNorAnOperator() throws IOException {
    serve();
    List<Socket> stalled = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      stalled.add(connect());
      String unread = "GET /live.js HTTP/1.1\r\nHost: localhost\r\n\r\n".repeat(100);
      stalled
          .get(i)
          .getOutputStream()
          .write((i % 2 == 0 ? "GET /sta" : unread).getBytes(StandardCharsets.UTF_8));
    }
    assertThat(command(RECALL).status()).isEqualTo(200);
    assertThat(done).containsExactly(new Command.Recall(""));
    for (Socket socket : stalled) {
      socket.close();
    }
  }

  @Test
  void aPortInUseAndAWeakTokenAreNamed() {
    serve();
    assertThatThrownBy(() -> LiveServer.start(scenario, LiveOptions.loopback(server.port()), fleet))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--live-port");
    assertThatThrownBy(() -> new LiveOptions("127.0.0.1", 0, List.of(), "secret"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 16")
        .hasMessageNotContaining("secret");
  }
}
