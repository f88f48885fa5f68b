package org.lomoro.input;

import java.io.Reader;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Opens users' XML. It reads no DTD and resolves no entity. */
@Internal
public final class Xml {
  private Xml() {}

  /** Names come with their prefixes, which need not be declared. */
  public static XMLStreamReader reader(Reader text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // No entity can be declared, so these limits would count only the harmless likes of &amp;.
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", "0");
    factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", "0");
    return factory.createXMLStreamReader(text);
  }

  /** The parser's complaint, with its line in a file whose first lines the parser did not get. */
  public static InputException invalid(
      Path file, XMLStreamException wrong, int skippedLines, String fix) {
    return invalid(file.toString(), wrong, skippedLines, fix);
  }

  static InputException invalid(
      String file, XMLStreamException wrong, int skippedLines, String fix) {
    int line = wrong.getLocation() == null ? 1 : Math.max(1, wrong.getLocation().getLineNumber());
    String reason = wrong.getMessage().replaceFirst("(?s)^ParseError.*?Message: ", "");
    return new InputException(
        "%s, line %d: not valid XML (%s). %s"
            .formatted(file, line + skippedLines, Words.reason(reason), fix),
        wrong);
  }
}
