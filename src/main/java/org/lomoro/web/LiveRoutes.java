package org.lomoro.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.lomoro.mission.Command;
import org.lomoro.record.Json;
import org.lomoro.record.PageFiles;
import org.lomoro.record.PlanSketcher;
import org.lomoro.record.Scene;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.TargetSpec;
import org.lomoro.terrain.Landscape;

/** Answers the browser, on the server's own threads. */
final class LiveRoutes implements HttpHandler {
  private static final int MOST_COMMAND_BYTES = 4096;
  private static final String JSON = "application/json";
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; "
          + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private record Body(String type, String text) {}

  private final RequestGuard guard;
  private final OrderReader orders;
  private final OrderQueue queue;
  private final CommandGate gate;
  private final Supplier<StatusSnapshot> latest;
  private final PlanSketcher sketcher;
  private final Landscape landscape;
  private final String setup;

  /** Differs between servers, so that an open page notices when the scenario may have changed. */
  private final String instance = Long.toHexString(System.nanoTime());

  private StatusSnapshot rendered;
  private String renderedJson = "null";

  LiveRoutes(
      Scenario scenario,
      LiveSource source,
      RequestGuard guard,
      OrderQueue queue,
      CommandGate gate,
      Supplier<StatusSnapshot> latest) {
    this.guard = guard;
    this.queue = queue;
    this.gate = gate;
    this.latest = latest;
    orders = new OrderReader(scenario, source);
    sketcher = new PlanSketcher(scenario);
    landscape = scenario.landscape();
    Optional<TargetSpec> model = scenario.targets().stream().findFirst();
    setup =
        Json.text(
            Json.object(
                "instance", instance,
                "scene", Scene.of(scenario),
                "can_crash", source.faults().isPresent(),
                "can_pace", source.pace().isPresent(),
                "has_patrol", scenario.hasPatrol(),
                "new_target",
                    Json.object(
                        "min_speed_mps", model.map(TargetSpec::minSpeedMps).orElse(1.0),
                        "max_speed_mps", model.map(TargetSpec::maxSpeedMps).orElse(2.0),
                        "revisit_s", model.map(TargetSpec::revisitS).orElse(120.0))));
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        guard.requireOwnOrigin(
            exchange.getRequestHeaders(), exchange.getLocalAddress().getAddress());
        send(exchange, 200, answer(exchange));
      } catch (HttpRefusal refusal) {
        send(
            exchange,
            refusal.status(),
            new Body(JSON, Json.text(new Command.Reply(false, refusal.getMessage()))));
      }
    }
  }

  private Body answer(HttpExchange exchange) throws HttpRefusal, IOException {
    String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
    String method = path.equals("/command") ? "POST" : "GET";
    if (!exchange.getRequestMethod().equals(method)) {
      exchange.getResponseHeaders().set("Allow", method);
      throw new HttpRefusal(405, "Use " + method + ".");
    }
    return switch (path) {
      case "/" -> new Body("text/html", PageFiles.text("live.html"));
      case "/page.css" -> new Body("text/css", PageFiles.style("live.css"));
      case "/live.js" -> new Body("text/javascript", PageFiles.script("live.js"));
      case "/setup" -> {
        requireViewer(exchange);
        yield new Body(JSON, setup);
      }
      case "/state" -> {
        requireViewer(exchange);
        yield state(guard.hasToken(exchange.getRequestHeaders()));
      }
      case "/command" -> command(exchange);
      default -> throw new HttpRefusal(404, "There is no such page.");
    };
  }

  /** Once the server listens beyond this machine, even watching needs the token. */
  private void requireViewer(HttpExchange exchange) throws HttpRefusal {
    if (!exchange.getHttpContext().getServer().getAddress().getAddress().isLoopbackAddress()) {
      guard.requireToken(exchange.getRequestHeaders());
    }
  }

  private synchronized Body state(boolean mayCommand) {
    StatusSnapshot snapshot = latest.get();
    if (snapshot != rendered) {
      renderedJson = snapshot.toJson(sketcher, landscape);
      rendered = snapshot;
    }
    double nowS = gate.nowS();
    double ageS = snapshot == null ? 0 : nowS - snapshot.takenS() + snapshot.behindS();
    return new Body(
        JSON,
        String.format(
            Locale.ROOT,
            "{\"instance\":\"%s\",\"may_command\":%b,\"clock_s\":%.3f,\"age_s\":%.3f,\"fleet\":%s}",
            instance,
            mayCommand,
            nowS,
            ageS,
            renderedJson));
  }

  private Body command(HttpExchange exchange) throws HttpRefusal, IOException {
    // Before the body, which may be slow to come or to parse.
    double arrivedS = gate.earliestArrivalS();
    guard.requireToken(exchange.getRequestHeaders());
    byte[] body = exchange.getRequestBody().readNBytes(MOST_COMMAND_BYTES + 1);
    if (body.length > MOST_COMMAND_BYTES) {
      throw new HttpRefusal(413, "A command is at most " + MOST_COMMAND_BYTES + " bytes long.");
    }
    OrderReader.Request request = orders.parse(body);
    StatusSnapshot snapshot = latest.get();
    return new Body(
        JSON, Json.text(queue.submit(request, arrivedS, snapshot != null && snapshot.ended())));
  }

  private static void send(HttpExchange exchange, int status, Body body) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", body.type() + "; charset=utf-8");
    headers.set("Content-Security-Policy", POLICY);
    headers.set("Cache-Control", "no-store");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    byte[] bytes = body.text().getBytes(StandardCharsets.UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }
}
