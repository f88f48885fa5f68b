package org.lomoro.input;

import java.io.IOException;
import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks down a user's XML as it streams, within limits on depth, names and text. It refuses a
 * DOCTYPE. Each element that {@link #child} enters must be left by {@link #text}, by {@link #skip},
 * or by calling {@code child} until it is false.
 */
@Internal
public final class XmlCursor {
  private static final int MOST_NAMES = 1000;

  private final Unpacked in;
  private final int skippedLines;
  private final XMLStreamReader xml;
  private final Set<String> names = new HashSet<>();
  private int depth;

  /** Stands in the root element, whose name is then {@link #name()}. */
  public XmlCursor(Unpacked in) throws IOException {
    this.in = in;
    Reader text = in.text();
    skippedLines = skipBlankLines(text);
    try {
      xml = Xml.reader(text);
    } catch (XMLStreamException wrong) {
      throw invalid(wrong);
    }
    child();
  }

  /** XML forbids anything before its declaration, but pasted text often has it. */
  private static int skipBlankLines(Reader text) throws IOException {
    int lines = 0;
    int next;
    do {
      text.mark(1);
      next = text.read();
      lines += next == '\n' ? 1 : 0;
    } while (Character.isWhitespace(next));
    text.reset();
    return lines;
  }

  /** Enters the next child of this element, or leaves this element if it has no more. */
  public boolean child() throws IOException {
    int event;
    do {
      event = next();
    } while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT);
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** The name of the element just entered, without its prefix. */
  public String name() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** An attribute of the element just entered, or null if it has none of that name. */
  public String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  /** Leaves this element, and gives all the text in it. */
  public String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = next();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
      if (text.length() > Unpacked.MOST_VALUE_BYTES) {
        throw error(
            "an element holds more than %d MB of text, which is the limit. Check that it is the right file."
                .formatted(Unpacked.MOST_VALUE_BYTES >> 20));
      }
    }
    return text.toString().strip();
  }

  public void skip() throws IOException {
    for (int own = depth; depth >= own; ) {
      next();
    }
  }

  /** Reads on from the end of the root, so that a second document or damage there is refused. */
  public void finish() throws IOException {
    int event;
    do {
      event = next();
    } while (event != XMLStreamConstants.END_DOCUMENT);
  }

  public int line() {
    return xml.getLocation().getLineNumber() + skippedLines;
  }

  /** An error that names the file and the line, and goes on with {@code problem}. */
  public InputException error(String problem) {
    return new InputException(in.name() + ", line " + line() + ": " + problem);
  }

  private int next() throws IOException {
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException wrong) {
      throw invalid(wrong);
    }
    in.endOfValue();
    if (event == XMLStreamConstants.DTD || event == XMLStreamConstants.ENTITY_REFERENCE) {
      throw error(
          "a DOCTYPE or an entity, which is never resolved and which no such file needs. Remove it.");
    } else if (event == XMLStreamConstants.START_ELEMENT) {
      checkLimits();
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }

  private void checkLimits() {
    if (++depth > Yaml.MOST_DEPTH) {
      throw error(
          "nested more than " + Yaml.MOST_DEPTH + " deep. Check that it is the right file.");
    }
    names.add(xml.getLocalName());
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      names.add(xml.getAttributeLocalName(i));
    }
    if (names.size() > MOST_NAMES) {
      throw error(
          "more than %s names of elements and attributes. Check that it is the right file."
              .formatted(MOST_NAMES));
    }
  }

  private InputException invalid(XMLStreamException wrong) throws IOException {
    if (wrong.getNestedException() instanceof IOException damaged) {
      throw damaged;
    }
    return Xml.invalid(
        in.name(), wrong, skippedLines, "If the file was cut short, download it again.");
  }
}
