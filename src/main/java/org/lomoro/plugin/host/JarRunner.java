package org.lomoro.plugin.host;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.lomoro.plugin.PlannerPlugin;
import org.lomoro.plugin.Problem;
import org.lomoro.plugin.RouteTimer;

/**
 * The plug-in's end of the protocol, for a planner in a jar. It has a JVM of its own, since only a
 * process can be stopped in a loop, or call exit or fill its heap without taking the fleet along.
 */
final class JarRunner {
  /** At most this many bytes of JSON for each character of an id, and for the rest of a route. */
  private static final int BYTES_PER_CHARACTER = 6;

  private static final int BYTES_PER_ROUTE = 32;

  private final BufferedReader in;
  private final OutputStream out;

  /** Where it has thrown before. Each stack trace is shown once. */
  private final Set<List<StackTraceElement>> shown = new HashSet<>();

  private JarRunner(InputStream in, OutputStream out) {
    this.in = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.out = new BufferedOutputStream(out);
  }

  /** Takes the planner's class, and then the plug-in path. */
  public static void main(String[] args) {
    JarRunner runner = new JarRunner(System.in, new FileOutputStream(FileDescriptor.out));
    System.setIn(InputStream.nullInputStream());
    System.setOut(System.err);
    int status = 0;
    try {
      runner.serve(load(args[0], Stream.of(args).skip(1).map(Path::of).toList()));
    } catch (IOException | RuntimeException | Error failure) {
      failure.printStackTrace();
      // The last line is the one that the alert quotes.
      System.err.println(failure.getCause() == null ? failure : failure.getCause());
      status = 1;
    }
    // Threads that the planner has left running must not keep it alive.
    System.exit(status);
  }

  private static PlannerPlugin load(String type, List<Path> path) throws IOException {
    ClassLoader loader = new PluginJars(path).loader();
    Thread.currentThread().setContextClassLoader(loader);
    return ServiceLoader.load(PlannerPlugin.class, loader).stream()
        .filter(provider -> provider.type().getName().equals(type))
        .findFirst()
        .orElseThrow(() -> new IOException(type + " is no longer on the plug-in path"))
        .get();
  }

  private void serve(PlannerPlugin planner) throws IOException {
    Protocol.warmUp();
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      JsonNode message = Protocol.JSON.readTree(line);
      if (message.path("type").asText().equals("start")) {
        Protocol.write(Protocol.message("ready", "protocol", Protocol.VERSION), out);
      } else {
        answer(planner, message);
      }
    }
  }

  private void answer(PlannerPlugin planner, JsonNode message) throws IOException {
    Problem problem = Protocol.JSON.treeToValue(message.get("problem"), Problem.class);
    Map<String, Object> answer;
    try (Requests timer = new Requests()) {
      JsonNode routes = Protocol.JSON.valueToTree(planner.plan(problem, timer));
      answer = Protocol.message("routes", "id", message.get("id"), "routes", routes);
    } catch (Throwable thrown) {
      if (shown.add(List.of(thrown.getStackTrace()))) {
        thrown.printStackTrace();
      }
      answer = Protocol.message("error", "id", message.get("id"), "reason", thrown.toString());
    }
    Protocol.write(answer, out);
  }

  /** The timer of one problem. */
  private final class Requests implements RouteTimer, AutoCloseable {
    private boolean over;

    @Override
    public List<Optional<Timing>> timeAll(List<Candidate> routes) {
      List<Optional<Timing>> timings = new ArrayList<>();
      while (timings.size() < routes.size()) {
        List<Candidate> some = oneLineOf(routes.subList(timings.size(), routes.size()));
        for (JsonNode timing : ask(Protocol.message("time", "routes", some)).get("timings")) {
          timings.add(Optional.ofNullable(Protocol.JSON.convertValue(timing, Timing.class)));
        }
      }
      return timings;
    }

    @Override
    public double[][] travelS(String vehicle, List<String> stops) {
      JsonNode reply = ask(Protocol.message("travel", "vehicle", vehicle, "stops", stops));
      return Protocol.JSON.convertValue(reply.get("seconds"), double[][].class);
    }

    @Override
    public synchronized void close() {
      over = true;
    }

    /** The first of the routes, and as many more as a line is sure to hold. */
    private List<Candidate> oneLineOf(List<Candidate> routes) {
      long bytes = BYTES_PER_ROUTE;
      int count = 0;
      for (Candidate route : routes) {
        long characters = route.vehicle().length();
        for (String stop : route.stops()) {
          characters += stop.length() + 1;
        }
        bytes += BYTES_PER_ROUTE + BYTES_PER_CHARACTER * characters;
        if (count > 0 && bytes > Protocol.MOST_LINE_BYTES) {
          break;
        }
        count++;
      }
      return routes.subList(0, count);
    }

    private synchronized JsonNode ask(Map<String, Object> request) {
      if (over) {
        throw new IllegalStateException("This timer's problem has been answered");
      }
      try {
        Protocol.write(request, out);
        String line = in.readLine();
        if (line == null) {
          throw new IOException("The mission is over");
        }
        JsonNode reply = Protocol.JSON.readTree(line);
        if (reply.path("type").asText().equals("refused")) {
          throw new IllegalArgumentException(reply.path("reason").asText());
        }
        return reply;
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
