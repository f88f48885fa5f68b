package org.lomoro.gazebo;

import java.awt.geom.Path2D;
import java.io.StringReader;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.lomoro.geo.Vec2;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A world, read back with none of the code that wrote it. */
final class ParsedWorld {
  private final Document document;

  ParsedWorld(String sdf) throws Exception {
    document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(sdf)));
  }

  List<String> texts(String path) throws XPathExpressionException {
    return nodes(path).stream().map(Node::getTextContent).toList();
  }

  List<Node> nodes(String path) throws XPathExpressionException {
    return list(
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET));
  }

  /** What the visuals of one paint cover, by the even-odd rule that Gazebo uses. */
  Predicate<Vec2> paint(String name) throws XPathExpressionException {
    Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Node outline : nodes("//visual[starts-with(@name, '" + name + "_')]//polyline")) {
      List<Vec2> points = points(outline);
      shape.moveTo(points.get(0).x(), points.get(0).y());
      points.forEach(point -> shape.lineTo(point.x(), point.y()));
    }
    return point -> shape.contains(point.x(), point.y());
  }

  static List<Vec2> points(Node within) {
    return list(((Element) within).getElementsByTagName("point")).stream()
        .map(point -> point.getTextContent().split(" "))
        .map(xy -> new Vec2(Double.parseDouble(xy[0]), Double.parseDouble(xy[1])))
        .toList();
  }

  private static List<Node> list(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
  }
}
