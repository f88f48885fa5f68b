package org.lomoro.web;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.lomoro.geo.Vec2;
import org.lomoro.mission.Command;
import org.lomoro.mission.TargetEntry;
import org.lomoro.scenario.Fault;
import org.lomoro.scenario.Scenario;

/**
 * Reads the page's commands. Nothing is assumed: a misspelt key must not recall the whole fleet.
 */
record OrderReader(Scenario scenario, LiveSource source) {
  /**
   * A command, ready to be carried out on the coordinator's thread.
   *
   * @param command what the coordinator is told, where that is known beforehand
   * @param action takes the mission's time
   */
  record Order(Optional<Command> command, DoubleFunction<Command.Reply> action) {
    Order(DoubleFunction<Command.Reply> action) {
      this(Optional.empty(), action);
    }
  }

  /** An order, with the id and the time that its sender may have given it. */
  record Request(Order order, String id, OptionalDouble givenS) {}

  private static final ObjectMapper STRICT =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  Request parse(byte[] body) throws HttpRefusal {
    JsonNode json;
    try {
      json = STRICT.readTree(body);
    } catch (IOException e) {
      throw new HttpRefusal(400, "The command is not valid JSON.");
    }
    String id = json.has("id") ? text(json, "id") : "";
    if (id.length() > CommandGate.LONGEST_ID) {
      throw new HttpRefusal(
          400, "A command's \"id\" is at most " + CommandGate.LONGEST_ID + " characters long.");
    }
    OptionalDouble givenS =
        json.has("given_s") ? OptionalDouble.of(number(json, "given_s")) : OptionalDouble.empty();
    return text(json, "command").equals("release")
        ? release(json, id, givenS)
        : new Request(order(json), id, givenS);
  }

  /** The stop is text, since a script's numbers may not hold 64 bits. */
  private Request release(JsonNode json, String id, OptionalDouble givenS) throws HttpRefusal {
    SeenRelease release;
    try {
      release = new SeenRelease(text(json, "vehicle"), Long.parseLong(text(json, "stop")));
    } catch (NumberFormatException e) {
      throw new HttpRefusal(400, "A release's \"stop\" is the one that /state gives for its swap.");
    }
    Order order =
        new Order(
            Optional.of(release.command()),
            nowS -> release.give(source.status().get(), source.commands()));
    return new Request(order, release.scoped(id), givenS);
  }

  private Order order(JsonNode json) throws HttpRefusal {
    String name = text(json, "command");
    return switch (name) {
      case "start" -> send(new Command.Start());
      case "recall" -> send(new Command.Recall(text(json, "vehicle")));
      case "recall_all" -> send(new Command.Recall(""));
      case "resume" -> send(new Command.Resume(text(json, "vehicle")));
      case "resume_all" -> send(new Command.Resume(""));
      case "vehicle_service" ->
          send(new Command.SetVehicleService(text(json, "vehicle"), flag(json, "in_service")));
      case "station_service" ->
          send(new Command.SetStationService(text(json, "station"), flag(json, "in_service")));
      case "add_target" -> addTarget(json);
      case "remove_target" -> send(new Command.RemoveTarget(text(json, "target")));
      case "crash" -> crash(text(json, "vehicle"));
      case "pause" -> pause(flag(json, "paused"));
      case "speed" -> speed(number(json, "speed"));
      default -> throw new HttpRefusal(400, "There is no command \"" + name + "\".");
    };
  }

  private Order send(Command command) {
    return new Order(Optional.of(command), nowS -> source.commands().apply(command));
  }

  private Order addTarget(JsonNode json) throws HttpRefusal {
    String id = text(json, "target");
    Vec2 position = new Vec2(number(json, "x"), number(json, "y"));
    double slowMps = number(json, "min_speed_mps");
    double fastMps = number(json, "max_speed_mps");
    double revisitS = number(json, "revisit_s");
    if (!(slowMps > 0 && fastMps >= slowMps && revisitS > 0)) {
      throw new HttpRefusal(
          400,
          "A target needs speeds above 0, the lower one first, and a revisit interval above 0.");
    }
    double headingRad =
        json.has("heading_deg") ? Math.toRadians(number(json, "heading_deg")) : Double.NaN;
    Vec2 direction =
        Double.isNaN(headingRad) ? Vec2.ZERO : new Vec2(Math.sin(headingRad), Math.cos(headingRad));
    DoubleFunction<TargetEntry> entry =
        nowS -> new TargetEntry(id, nowS, position, direction, nowS, slowMps, fastMps, 0, revisitS);
    return new Order(nowS -> source.commands().apply(new Command.AddTarget(entry.apply(nowS))));
  }

  private Order crash(String vehicle) throws HttpRefusal {
    Consumer<Fault> inject = need(source.faults(), "Only a simulated vehicle can be crashed.");
    if (scenario.vehicle(vehicle).isEmpty()) {
      throw new HttpRefusal(400, "There is no vehicle \"" + vehicle + "\".");
    }
    return new Order(
        nowS -> {
          inject.accept(
              new Fault(nowS, Fault.Kind.CRASH, vehicle, Double.POSITIVE_INFINITY, 0, Vec2.ZERO));
          return new Command.Reply(true, "Crashed " + vehicle + ".");
        });
  }

  private Order pause(boolean paused) throws HttpRefusal {
    Pace pace = pace();
    return new Order(
        nowS -> {
          pace.setPaused(paused);
          return new Command.Reply(true, paused ? "Paused." : "Running.");
        });
  }

  private Order speed(double speed) throws HttpRefusal {
    Pace pace = pace();
    return new Order(
        nowS -> {
          pace.setSpeed(speed);
          return new Command.Reply(true, "Speed changed.");
        });
  }

  private Pace pace() throws HttpRefusal {
    return need(source.pace(), "Only the embedded simulator can be paused or sped up.");
  }

  private static <T> T need(Optional<T> ability, String refusal) throws HttpRefusal {
    return ability.orElseThrow(() -> new HttpRefusal(400, refusal));
  }

  private static String text(JsonNode json, String key) throws HttpRefusal {
    return field(json, key, node -> node.isTextual() && !node.asText().isBlank(), "some text")
        .asText();
  }

  private static double number(JsonNode json, String key) throws HttpRefusal {
    Predicate<JsonNode> finite = node -> node.isNumber() && Double.isFinite(node.asDouble());
    return field(json, key, finite, "a finite number").asDouble();
  }

  private static boolean flag(JsonNode json, String key) throws HttpRefusal {
    return field(json, key, JsonNode::isBoolean, "true or false").asBoolean();
  }

  private static JsonNode field(JsonNode json, String key, Predicate<JsonNode> valid, String what)
      throws HttpRefusal {
    if (!valid.test(json.path(key))) {
      throw new HttpRefusal(400, "The command needs \"" + key + "\", which is " + what + ".");
    }
    return json.get(key);
  }
}
