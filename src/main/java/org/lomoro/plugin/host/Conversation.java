package org.lomoro.plugin.host;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.input.Words;
import org.lomoro.planner.WallLimit;
import org.lomoro.plugin.Problem;
import org.lomoro.plugin.RouteTimer;

/** LOMORO's end of the protocol, with one start of a plug-in. Every wait has a deadline. */
final class Conversation {
  private final PluginProcess process;
  private final WallLimit startBy;
  private boolean ready;
  private long problems;

  /** The problem that it has yet to answer, if its time for that one ran out. */
  private Optional<Question> unanswered = Optional.empty();

  Conversation(PluginProcess process, WallLimit startBy) {
    this.process = process;
    this.startBy = startBy;
    process.send(Protocol.message("start", "protocol", Protocol.VERSION));
  }

  void awaitFirstWord() {
    process.awaitFirstWord(startBy);
  }

  /**
   * Returns once the plug-in can take a problem.
   *
   * @param mostS the longest that the caller can wait now
   */
  void awaitReady(double mostS) {
    if (ready) {
      return;
    }
    Optional<JsonNode> message = process.receive(WallLimit.in(Math.min(mostS, startBy.leftS())));
    if (message.isEmpty()) {
      throw startBy.getAsBoolean()
          ? lost("was not ready within " + Words.number(startBy.seconds()) + " s")
          : new PluginFailure(PluginFailure.Kind.NO_ANSWER, "is still starting");
    }
    if (!typeOf(message.get()).equals("ready")) {
      throw unexpected(message.get());
    }
    JsonNode version = message.get().path("protocol");
    if (!version.isInt() || version.intValue() != Protocol.VERSION) {
      throw lost(
          "speaks protocol %s, and this LOMORO speaks %d"
              .formatted(Words.quote(version.asText()), Protocol.VERSION));
    }
    ready = true;
  }

  /**
   * Lets it finish a problem that it was late with, whose answer is then of no use. A slow first
   * answer so costs no restart, after which it would be slow again.
   */
  void catchUp(WallLimit deadline) {
    if (unanswered.isPresent() && serve(unanswered.get(), deadline).isEmpty()) {
      throw lost("still gave no answer");
    }
    unanswered = Optional.empty();
  }

  /** The routes that it answers with, unchecked. */
  JsonNode ask(Question question, double budgetS, WallLimit deadline) {
    Problem problem = question.problem(budgetS);
    process.send(Protocol.message("plan", "id", ++problems, "problem", problem));
    Optional<JsonNode> answer = serve(question, deadline);
    if (answer.isEmpty()) {
      unanswered = Optional.of(question);
      throw new PluginFailure(
          PluginFailure.Kind.LATE,
          Words.format("gave no answer within %.2f s", deadline.seconds()));
    }
    if (typeOf(answer.get()).equals("error")) {
      throw new PluginFailure(
          PluginFailure.Kind.NO_ANSWER,
          "failed with " + Words.reason(answer.get().path("reason").asText("no reason")));
    }
    return answer.get().path("routes");
  }

  /** Replies to its requests until it answers; empty if the deadline comes first. */
  private Optional<JsonNode> serve(Question question, WallLimit deadline) {
    do {
      Optional<JsonNode> next = process.receive(deadline);
      if (next.isEmpty()) {
        break;
      }
      JsonNode message = next.get();
      switch (typeOf(message)) {
        case "time", "travel" -> process.send(reply(message, question, deadline));
        case "routes", "error" -> {
          if (!message.path("id").isIntegralNumber() || message.path("id").asLong() != problems) {
            throw lost("answered without the id of the problem, which was " + problems);
          }
          return next;
        }
        default -> throw unexpected(message);
      }
    } while (!deadline.getAsBoolean());
    return Optional.empty();
  }

  private static Map<String, Object> reply(
      JsonNode request, Question question, WallLimit deadline) {
    try {
      if (typeOf(request).equals("travel")) {
        double[][] seconds =
            question.travelS(
                request.path("vehicle").asText(), ids(request.path("stops")), deadline);
        return Protocol.message("travel", "seconds", seconds);
      }
      if (!request.path("routes").isArray()) {
        throw new Nonsense("routes that are no list");
      }
      List<RouteTimer.Timing> timings = new ArrayList<>();
      for (JsonNode route : request.path("routes")) {
        if (deadline.getAsBoolean()) {
          throw new Nonsense(Question.TOO_LATE);
        }
        timings.add(
            question.time(route.path("vehicle").asText(), ids(route.path("stops"))).orElse(null));
      }
      return Protocol.message("timings", "timings", timings);
    } catch (Nonsense nonsense) {
      return Protocol.message("refused", "reason", "The request has " + nonsense.getMessage());
    }
  }

  /** A list of stops. */
  static List<String> ids(JsonNode stops) {
    if (!stops.isArray()) {
      throw new Nonsense("stops that are no list");
    }
    List<String> ids = new ArrayList<>(stops.size());
    for (JsonNode stop : stops) {
      if (!stop.isTextual()) {
        throw new Nonsense("a stop that is no id");
      }
      ids.add(stop.textValue());
    }
    return ids;
  }

  private static String typeOf(JsonNode message) {
    return message.path("type").asText();
  }

  private static PluginFailure unexpected(JsonNode message) {
    return lost("sent a message of type " + Words.quote(typeOf(message)) + " out of turn");
  }

  private static PluginFailure lost(String how) {
    return new PluginFailure(PluginFailure.Kind.LOST, how);
  }
}
