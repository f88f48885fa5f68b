package org.lomoro.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lomoro.geo.Box;
import org.lomoro.geo.Vec2;
import org.lomoro.input.CsvText;
import org.w3c.dom.Element;

class FigureTest {
  private static final Axis TIME = new Axis("Time", "s", "t_s", 0, 100);

  private static LineChart lines(String title, List<LineChart.Trace> traces) {
    return new LineChart(
        title,
        TIME,
        new Axis("Charge", "%", "charge", 0, 100),
        "vehicle",
        Hue.VEHICLE,
        LineChart.Form.LINE,
        traces,
        List.of(new LineChart.Level("reserve", 20, Hue.BAD)),
        new double[0]);
  }

  /** One figure of each kind, with this text wherever a user's can go. */
  private static List<Figure> named(String name) {
    BarChart.Kind kind = new BarChart.Kind(name, Hue.GOOD, 0, 1);
    List<BarChart.Row> rows =
        List.of(new BarChart.Row(name, List.of(new BarChart.Bar(0, 90, kind, name))));
    MapChart.Mark mark = new MapChart.Mark(new Vec2(5, 5), name, Hue.TARGET);
    return List.of(
        lines(name, List.of(new LineChart.Trace(name, new double[] {0, 100, 50, 0}))),
        new BarChart(name, TIME, "Vehicle", List.of("a", "b", "c", "d", "e"), List.of(kind), rows),
        new MapChart(
            name,
            new Box(Vec2.ZERO, new Vec2(10, 10)),
            List.of(new MapChart.Marks(name, Glyph.DOT, List.of(mark))),
            () -> ""));
  }

  @Test
  void everyKindHasATitleAKeyAndNamedAxesAndKeepsNamesAsText() {
    String name = "</text><script>a&b\"]]>";
    for (Figure figure : named(name)) {
      Drawn drawn = new Drawn(figure.svg());
      assertThat(drawn.words("title")).containsExactly(name);
      assertThat(drawn.words("key")).contains(name);
      assertThat(drawn.words("axis")).hasSize(2).first().isIn("Time (s)", "East (m)");
      assertThat(drawn.all("script")).isEmpty();
    }
  }

  @Test
  void anyTextLeavesTheFileWellFormed() {
    Random random = new Random(1);
    String awkward = "<>&\"'%\0\u0008\n\u0085\uD83D\uDE81\uFFFF\u202Ea";
    for (int i = 0; i < 40; i++) {
      StringBuilder name = new StringBuilder();
      random.ints(1 + 3 * i, 0, awkward.length()).forEach(at -> name.append(awkward.charAt(at)));
      Drawn drawn = new Drawn(Sheet.svg(name.toString(), List.of(named(name.toString()))));
      assertThat(drawn.words("title").stream().map(title -> title.substring(0, 3)))
          .containsExactly("(a)", "(b)", "(c)");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=1+1|'=1+1",
        "-2|'-2",
        "@SUM(A1,A2)|\"'@SUM(A1,A2)\"",
        "a;=1|\"a;=1\"",
        "say \"hi\"|\"say \"\"hi\"\"\""
      })
  void aNameIsNeverAFormulaInTheCsv(String name, String cell) {
    assertThat(named(name).get(0).csv().lines())
        .containsExactly("vehicle,t_s,charge", cell + ",0,100", cell + ",50,0");
    assertThat(named(name).get(1).csv()).endsWith(cell + ",0,90," + cell + "," + cell + "\n");
  }

  @Test
  void numbersArePlainAndANegativeOneIsNoFormula() {
    assertThat(new CsvText(-2.5, 1e7, -0.0001, 0.12345, Double.NaN))
        .hasToString("-2.5,10000000,0,0.123,\n");
  }

  @Test
  void aPointLiesAtItsTicks() {
    Drawn drawn =
        new Drawn(lines("", List.of(new LineChart.Trace("a", new double[] {0, 0, 50, 40}))).svg());
    Vec2 point = drawn.corners("a").get(1);
    assertThat(point.x())
        .isCloseTo(Double.parseDouble(tick(drawn, "50", "middle").getAttribute("x")), within(0.1));
    assertThat(point.y() + Svg.FONT_PX / 3)
        .isCloseTo(Double.parseDouble(tick(drawn, "40", "end").getAttribute("y")), within(0.1));
  }

  private static Element tick(Drawn drawn, String number, String anchor) {
    return drawn.all("text").stream()
        .filter(text -> text.getTextContent().equals(number))
        .filter(text -> text.getAttribute("text-anchor").equals(anchor))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aLongTraceIsThinnedToThePixelsAndKeepsItsOnePeak() {
    Random random = new Random(1);
    double[] points = new double[200_000];
    for (int i = 0; i < points.length; i += 2) {
      points[i] = i / 2000.0;
      points[i + 1] = i == 123_456 ? 100 : random.nextDouble(50);
    }
    List<Vec2> corners =
        new Drawn(lines("", List.of(new LineChart.Trace("a", points))).svg()).corners("a");
    assertThat(corners).hasSizeLessThan(4 * (int) Sheet.SINGLE_WIDTH);
    assertThat(corners.stream().min(Comparator.comparingDouble(Vec2::y)).orElseThrow().y())
        .isCloseTo(Axes.TOP, within(0.1));
  }

  @Test
  void aCrowdOfTracesSharesOneLineOfTheKey() {
    List<LineChart.Trace> traces =
        IntStream.range(0, 33)
            .mapToObj(i -> new LineChart.Trace("uav_" + i, new double[] {0, i, 9, i}))
            .toList();
    assertThat(new Drawn(lines("", traces).svg()).words("key"))
        .containsExactly("each vehicle", "reserve");
    assertThat(new Drawn(lines("", traces.subList(0, 32)).svg()).words("key")).hasSize(33);
  }

  @Test
  void aMapHasOneScaleAndNorthIsUp() {
    MapChart.Layer corner =
        new MapChart.Lines("a", Ink.line(Hue.INK, 1), List.of(new double[] {0, 0, 10, 0, 10, 10}));
    List<Vec2> at =
        new Drawn(
                new MapChart("", new Box(Vec2.ZERO, new Vec2(300, 10)), List.of(corner), () -> "")
                    .svg())
            .corners("a");
    assertThat(at.get(1).y() - at.get(2).y())
        .isGreaterThan(15)
        .isCloseTo(at.get(1).x() - at.get(0).x(), within(0.2));
  }
}
