package org.lomoro.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class CsvTextTest {
  @Test
  void textStaysTextAndNumbersStayNumbers() {
    CsvText text = new CsvText("=1+1", "@a", "-1+2", "a,\"b\"");
    text.add(-1.23456, new BigDecimal("-1.23456"), Double.NaN, 3);
    assertThat(text).hasToString("'=1+1,'@a,'-1+2,\"a,\"\"b\"\"\"\n-1.235,-1.23456,,3\n");
  }
}
