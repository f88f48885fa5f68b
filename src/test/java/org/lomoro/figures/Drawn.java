package org.lomoro.figures;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.lomoro.geo.Vec2;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An SVG file as a strict parser reads it back. */
public final class Drawn {
  private final Document document;

  public Drawn(String svg) {
    try {
      document =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new AssertionError("not well-formed XML", e);
    }
  }

  public List<Element> all(String tag) {
    NodeList nodes = document.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  /** The words of one part: {@code title}, {@code axis} or {@code key}. */
  public List<String> words(String part) {
    return all("text").stream()
        .filter(
            text ->
                part.equals(text.getAttribute("class"))
                    || part.equals(((Element) text.getParentNode()).getAttribute("class")))
        .map(Element::getTextContent)
        .toList();
  }

  /** The corners of the path with this name, in pixels. */
  public List<Vec2> corners(String name) {
    Element path =
        all("path").stream()
            .filter(one -> one.getTextContent().equals(name))
            .findFirst()
            .orElseThrow();
    Matcher step = Pattern.compile("([Ml])(\\S+) ([-\\d.]+)").matcher(path.getAttribute("d"));
    List<Vec2> corners = new ArrayList<>();
    while (step.find()) {
      Vec2 given = new Vec2(Double.parseDouble(step.group(2)), Double.parseDouble(step.group(3)));
      corners.add(step.group(1).equals("M") ? given : corners.get(corners.size() - 1).plus(given));
    }
    return corners;
  }
}
