package org.lomoro.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes one edit in a YAML document, by copying the nodes on the way to it. */
final class YamlEditor {
  private final String source;
  private final List<String> steps;

  /** Empty if the edit removes its key. */
  private final Optional<YamlNode> value;

  YamlEditor(Edit edit, String source) {
    this.source = source + ", --set " + Words.quote(edit.toString());
    steps = List.of(edit.key().split("\\."));
    if (steps.size() > Yaml.MOST_DEPTH) {
      throw error("the key has more than " + Yaml.MOST_DEPTH + " parts. Check it.");
    }
    value =
        edit.value().isEmpty()
            ? Optional.empty()
            : Optional.of(Yaml.fragment(edit.value(), this.source));
  }

  YamlNode edited(YamlNode document) {
    return edited(Optional.of(document), 0).orElseThrow();
  }

  /** What takes the place of a node that is {@code depth} steps along the key. */
  private Optional<YamlNode> edited(Optional<YamlNode> old, int depth) {
    if (depth == steps.size()) {
      return value;
    }
    Optional<YamlNode> given = old.filter(node -> !node.isNull());
    if (given.isEmpty() && value.isEmpty()) {
      throw nothingToRemove(depth);
    }
    YamlNode node = given.orElseGet(() -> emptyFor(steps.get(depth)));
    if (node instanceof YamlNode.Mapping mapping) {
      return Optional.of(editedMapping(mapping, depth));
    }
    if (node instanceof YamlNode.Sequence list) {
      return Optional.of(editedList(list, depth));
    }
    throw error(
        "%s is a single value, with nothing under it. Set %<s itself.".formatted(upTo(depth)));
  }

  private static YamlNode emptyFor(String step) {
    return isPosition(step)
        ? new YamlNode.Sequence(Edit.NO_LINE, List.of())
        : new YamlNode.Mapping(Edit.NO_LINE, Map.of());
  }

  private YamlNode editedMapping(YamlNode.Mapping mapping, int depth) {
    String key = steps.get(depth);
    Map<String, YamlNode.Entry> entries = new LinkedHashMap<>(mapping.entries());
    Optional<YamlNode.Entry> old = Optional.ofNullable(entries.get(key));
    Optional<YamlNode> next = edited(old.map(YamlNode.Entry::value), depth + 1);
    if (next.isPresent()) {
      boolean kept = old.isPresent() && depth + 1 < steps.size();
      entries.put(key, new YamlNode.Entry(kept ? old.get().line() : Edit.NO_LINE, next.get()));
    } else if (entries.remove(key) == null) {
      throw nothingToRemove(depth + 1);
    }
    return new YamlNode.Mapping(mapping.line(), entries);
  }

  private YamlNode editedList(YamlNode.Sequence list, int depth) {
    String step = steps.get(depth);
    int size = list.items().size();
    if (!isPosition(step)) {
      throw error(
          "%s is a list. Name an item, as in %<s.0.%s, or all of them with %1$s.*.%2$s."
              .formatted(upTo(depth), step));
    }
    boolean every = step.equals(Edit.EVERY_ITEM);
    int position = every ? 0 : Integer.parseInt(step);
    boolean adding = !every && position == size && value.isPresent();
    if (position >= size && !adding) {
      throw error(
          "%s has %s. Positions count from 0, and %d adds one."
              .formatted(upTo(depth), Words.count(size, "item"), size));
    }
    List<YamlNode> items = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Optional<YamlNode> item = Optional.of(list.items().get(i));
      (every || i == position ? edited(item, depth + 1) : item).ifPresent(items::add);
    }
    if (adding) {
      edited(Optional.empty(), depth + 1).ifPresent(items::add);
    }
    return new YamlNode.Sequence(list.line(), items);
  }

  private static boolean isPosition(String step) {
    return step.equals(Edit.EVERY_ITEM) || step.matches("\\d{1,9}");
  }

  private String upTo(int depth) {
    return depth == 0 ? "the file" : String.join(".", steps.subList(0, depth));
  }

  private InputException nothingToRemove(int depth) {
    return error("there is no " + upTo(depth) + " to remove. Check the key, or give it a value.");
  }

  private InputException error(String problem) {
    return new InputException(source + ": " + problem);
  }
}
