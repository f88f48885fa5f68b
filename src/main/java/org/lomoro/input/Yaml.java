package org.lomoro.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses one YAML document within limits. Tags build no objects, and aliases are not copied. */
public final class Yaml {
  public static final int MOST_MEGABYTES = 16;
  public static final int MOST_DEPTH = 32;
  public static final int MOST_VALUES = 1_000_000;

  private final String source;
  private final Iterator<Event> events;
  private final Map<String, YamlNode> anchors = new HashMap<>();
  private final boolean numbered;
  private int values;

  private Yaml(String text, String source, boolean numbered) {
    this.source = source;
    this.numbered = numbered;
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 2)
            .build();
    events = new Parse(settings).parseString(text).iterator();
  }

  /** Parses text; {@code source} names it in messages. */
  public static Value parse(String text, String source) {
    return parse(text, source, List.of());
  }

  /** The same, with these edits made in order. */
  @Internal
  public static Value parse(String text, String source, List<Edit> edits) {
    YamlNode root = root(text, source, true);
    for (Edit edit : edits) {
      root = new YamlEditor(edit, source).edited(root);
    }
    return new Value(source, "", root.line(), root);
  }

  /** An edit's value, whose nodes have no line. */
  static YamlNode fragment(String text, String source) {
    return root(text, source, false);
  }

  private static YamlNode root(String text, String source, boolean numbered) {
    // Text pasted from a web page is often indented with no-break spaces.
    String tidy = text.replace("\r\n", "\n").replace('\r', '\n').replace('\u00A0', ' ');
    try {
      return new Yaml(tidy, source, numbered).document();
    } catch (MarkedYamlEngineException wrong) {
      throw syntaxError(source, tidy, wrong);
    } catch (ReaderException wrong) {
      int at = Math.max(0, tidy.indexOf(wrong.getCodePoint()));
      long line = 1 + tidy.chars().limit(at).filter(c -> c == '\n').count();
      throw new InputException(
          "%s, line %d: the character U+%04X is not text. Remove it, or name a YAML file."
              .formatted(source, line, wrong.getCodePoint()),
          wrong);
    } catch (YamlEngineException | NumberFormatException wrong) {
      throw new InputException(source + " is not valid YAML: " + wrong.getMessage(), wrong);
    }
  }

  private static InputException syntaxError(
      String source, String text, MarkedYamlEngineException wrong) {
    int line = wrong.getProblemMark().map(Mark::getLine).orElse(0);
    int begun = wrong.getContextMark().map(Mark::getLine).orElse(line);
    String shown = text.lines().skip(line).findFirst().orElse("");
    String fix =
        shown.contains("\t")
            ? "Use spaces, not tabs."
            : shown.startsWith("```")
                ? "Remove the lines of backquotes."
                : "Check the indentation, brackets and quotes"
                    + (begun < line ? " from line " + (begun + 1) + " on." : ".");
    String place = shown.isBlank() ? "the end" : Words.quote(shown.strip());
    return new InputException(
        "%s, line %d: not valid YAML at %s (%s). %s"
            .formatted(source, line + 1, place, Words.reason(wrong.getProblem()), fix),
        wrong);
  }

  private YamlNode document() {
    YamlNode root = null;
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent) {
        YamlNode node = node(event, 0);
        if (numbered && node instanceof YamlNode.Scalar scalar && scalar.text().isEmpty()) {
          continue;
        }
        if (root != null) {
          throw error(node.line(), "a second document begins. Remove the '---' above it.");
        }
        root = node;
      }
    }
    if (root == null) {
      throw new InputException(source + " is empty. Check that it is the right file.");
    }
    return root;
  }

  private YamlNode node(Event event, int depth) {
    int line = numbered ? event.getStartMark().map(Mark::getLine).orElse(0) + 1 : Edit.NO_LINE;
    if (depth > MOST_DEPTH) {
      throw error(line, "nested more than " + MOST_DEPTH + " deep. Check the brackets.");
    }
    count(1, line);
    if (event instanceof AliasEvent alias) {
      String name = alias.getAlias().getValue();
      if (!anchors.containsKey(name)) {
        String problem = " has no finished anchor above it. Define one, or put the text in quotes.";
        throw error(line, "the alias " + Words.quote("*" + name) + problem);
      }
      return anchors.get(name);
    }
    YamlNode node;
    if (event instanceof ScalarEvent scalar) {
      node = new YamlNode.Scalar(line, scalar.getValue().strip(), scalar.isPlain());
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      node = sequence(line, depth);
    } else {
      node = mapping(line, depth);
    }
    ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
    return node;
  }

  private YamlNode sequence(int line, int depth) {
    List<YamlNode> items = new ArrayList<>();
    for (Event next = events.next();
        next.getEventId() != Event.ID.SequenceEnd;
        next = events.next()) {
      items.add(node(next, depth + 1));
    }
    return new YamlNode.Sequence(line, items);
  }

  private YamlNode mapping(int line, int depth) {
    Map<String, YamlNode.Entry> entries = new LinkedHashMap<>();
    for (Event next = events.next();
        next.getEventId() != Event.ID.MappingEnd;
        next = events.next()) {
      YamlNode node = node(next, depth + 1);
      if (!(node instanceof YamlNode.Scalar key)) {
        throw error(node.line(), "a list or a mapping is used as a key. Write 'key: value'.");
      }
      YamlNode.Entry earlier =
          entries.put(key.text(), new YamlNode.Entry(key.line(), node(events.next(), depth + 1)));
      if (earlier != null) {
        throw error(
            key.line(),
            "duplicate key %s, first given on line %d. Keep one of them."
                .formatted(Words.quote(key.text()), earlier.line()));
      }
    }
    YamlNode.Entry merge = entries.remove("<<");
    if (merge != null) {
      merge(merge, entries);
    }
    return new YamlNode.Mapping(line, entries);
  }

  private void merge(YamlNode.Entry merge, Map<String, YamlNode.Entry> entries) {
    for (YamlNode part :
        merge.value() instanceof YamlNode.Sequence list ? list.items() : List.of(merge.value())) {
      if (!(part instanceof YamlNode.Mapping mapping)) {
        throw error(merge.line(), "'<<' merges only mappings. Write '<<: *anchor'.");
      }
      count(1 + mapping.entries().size(), merge.line());
      mapping.entries().forEach(entries::putIfAbsent);
    }
  }

  private void count(int more, int line) {
    values += more;
    if (values > MOST_VALUES) {
      throw error(line, "more than " + MOST_VALUES + " values, which is the limit. Use fewer.");
    }
  }

  private InputException error(int line, String problem) {
    return new InputException(source + (numbered ? ", line " + line : "") + ": " + problem);
  }
}
