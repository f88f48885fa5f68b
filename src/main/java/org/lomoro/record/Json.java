package org.lomoro.record;

import java.util.Map;
import org.lomoro.mission.Event;
import org.lomoro.record.log.RecordJson;
import org.lomoro.record.log.Thousandths;

/**
 * JSON as records and pages use it: names in snake case, and null for a number that is not finite.
 */
public final class Json {

  private Json() {}

  /** An object with these names and values, which alternate, in this order. */
  public static Map<String, Object> object(Object... namesAndValues) {
    return RecordJson.object(namesAndValues);
  }

  /** The value on one line. */
  public static String text(Object value) {
    return RecordJson.text(value);
  }

  /** An event as a line of {@code events.jsonl} has it. */
  public static Map<String, Object> event(Event event) {
    return object(
        "t", Thousandths.round(event.timeS()),
        "kind", event.kind().label(),
        "subject", event.subject(),
        "message", event.message(),
        "figures", event.figures());
  }
}
