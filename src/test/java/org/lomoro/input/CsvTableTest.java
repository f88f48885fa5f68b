package org.lomoro.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
  private static CsvTable table(String text) {
    return CsvTable.parse(text, Path.of("log.csv"), names -> names.contains("t"));
  }

  private static List<CsvTable.Row> rows(String text) {
    List<CsvTable.Row> rows = new ArrayList<>();
    table(text).forEachRow(rows::add);
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,v\n1,2.5\n2,-0.5",
        "t;v\r\n1;2,5\r\n2;-0,5\r\n;\r\n",
        "sep=;\rt;v\r1;2,5\r2;-,5\r",
        "t\tv\n1\t2.5\n\n2\t-5e-1\n",
        "Logger 3, firmware 2\n\n\"t\" , \"v\"\n 1 , \"2,5\"\n# paused\n2,-0.5,\n",
        "# t,v\n1,2.5\n2,-0.5\n"
      })
  void everyWayOfSavingGivesTheSameTable(String text) {
    assertThat(table(text).header()).containsExactly("t", "v");
    assertThat(rows(text)).extracting(row -> row.number(0)).containsExactly(1.0, 2.0);
    assertThat(rows(text)).extracting(row -> row.number(1)).containsExactly(2.5, -0.5);
  }

  @Test
  void rowsKnowTheirLinesAndMayBeShort() {
    List<CsvTable.Row> rows = rows("# notes\nt,v\n1,1d\n\n2\n3,NaN");
    assertThat(rows).extracting(CsvTable.Row::line).containsExactly(3L, 5L, 6L);
    assertThat(rows).allSatisfy(row -> assertThat(row.number(1)).isNaN());
  }

  @Test
  void withoutTheWantedHeaderTheFirstLineStandsForIt() {
    assertThat(table("sep=,\na,b\n1,2").header()).containsExactly("a", "b");
  }

  @Test
  void saysWhatIsWrong() {
    assertThatThrownBy(() -> table("")).hasMessageContaining("log.csv holds no table");
    assertThatThrownBy(() -> rows("t,v\n1,2\n2,\"3\n")).hasMessageContaining("after line 2");
  }
}
