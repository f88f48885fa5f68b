package org.lomoro.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;
import org.lomoro.input.Words;

/** Names the members of groups, and keeps the names unique. */
final class Ids {
  private final String prefix;
  private final int most;
  private final Map<String, Integer> lines = new HashMap<>();

  Ids(String prefix, int most) {
    this.prefix = prefix;
    this.most = most;
  }

  /** The names of a group's members, from its {@code count}, {@code id} or {@code ids}. */
  List<String> of(Fields group) {
    if (group.written("id").isPresent() && group.has("ids")) {
      throw group.whole().error("has both id and ids. Keep one of them.");
    }
    List<Value> given = group.written("id").map(List::of).orElseGet(() -> group.list("ids", most));
    int count = group.integer("count", 0, most, Math.max(1, given.size()));
    if (!given.isEmpty() && count != given.size()) {
      Value stated = group.get("count");
      throw stated.error(
          "is %d, but the group has %s. Give one for each, as ids: [a, b], or none."
              .formatted(count, Words.count(given.size(), "id")));
    }
    int total = lines.size() + count;
    if (total > most) {
      throw group
          .whole()
          .error("brings the count to " + total + ", but the limit is " + most + ".");
    }
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ids.add(given.isEmpty() ? next(group.whole()) : claim(given.get(i).name(), given.get(i)));
    }
    return ids;
  }

  /** The default name for the next member, which is numbered by its place among all. */
  String next(Value where) {
    return claim(prefix + "_" + (lines.size() + 1), where);
  }

  String claim(String id, Value where) {
    Integer earlier = lines.put(id, where.line());
    if (earlier != null) {
      throw where.error(
          "repeats the id %s from line %d. Give each its own.".formatted(Words.quote(id), earlier));
    }
    return id;
  }
}
