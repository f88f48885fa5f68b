package org.lomoro.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FiguresTest {
  @Test
  void aTableLinesUpAndKeepsNamesAsText() {
    Table table = new Table("Case", "N");
    table.add("a|<b>", 100);

    assertThat(table.toString().lines())
        .containsExactly("| Case     | N   |", "| -------- | --- |", "| a\\|\\<b\\> | 100 |");
  }

  @Test
  void numbersAreWrittenPlainly() {
    assertThat(
            List.of(
                Table.plain(100), Table.plain(0), Table.plain(0.25), Table.fixed(Double.NaN, 1)))
        .containsExactly("100", "0", "0.25", "-");
  }

  @Test
  void aPlotPlacesItsPointsOnRoundAxes() throws Exception {
    Plot plot = new Plot("<script>&", "x", "y");
    plot.add("line", 50, 12.5);
    plot.add("line", 75, Double.NaN);
    plot.add("line", 100, 23);

    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(plot.svg())));

    assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).isEqualTo("<script>&");
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(2);
    Element middle = (Element) svg.getElementsByTagName("circle").item(0);
    assertThat(List.of(middle.getAttribute("cx"), middle.getAttribute("cy")))
        .containsExactly("247.0", "165.0");
  }
}
