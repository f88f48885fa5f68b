package org.lomoro.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditTest {
  private static final String DOCUMENT =
      """
      name: one
      groups:
        - &first {size: 1, range: [1, 2]}
        - *first
      link:
      """;

  private static Map<String, Value> edited(String... edits) {
    return Yaml.parse(DOCUMENT, "a.yaml", Stream.of(edits).map(Edit::parse).toList()).entries();
  }

  private static List<Double> sizes(String... edits) {
    return edited(edits).get("groups").list(0, 9).stream()
        .map(group -> group.entries().get("size").number())
        .toList();
  }

  @Test
  void oneItemChangesAndItsAliasDoesNot() {
    assertThat(sizes("groups.0.size=5")).containsExactly(5.0, 1.0);
    assertThat(sizes("groups[1].size = 5")).containsExactly(1.0, 5.0);
  }

  @Test
  void editsApplyInOrderToEveryItemOrANewOne() {
    assertThat(sizes("groups.*.size=3", "groups.2={size: 4}", "groups.0="))
        .containsExactly(3.0, 4.0);
  }

  @Test
  void missingSectionsAreMade() {
    Map<String, Value> top = edited("link.loss=0.5", "faults.0.at=2");
    assertThat(top.get("link").entries().get("loss").number()).isEqualTo(0.5);
    assertThat(top.get("faults").list(1, 1).get(0).entries().get("at").number()).isEqualTo(2);
  }

  @Test
  void aValueIsYamlAndMayHoldAnEqualsSign() {
    assertThat(edited("name='a=b: #c'").get("name").text()).isEqualTo("a=b: #c");
    assertThat(edited("name=[1, [2, 3]]").get("name").list(2, 2).get(1).isList()).isTrue();
    assertThat(edited("name=")).doesNotContainKey("name");
  }

  @Test
  void aRefusalSaysWhetherTheFileOrTheEditGaveTheValue() {
    Map<String, Value> group =
        edited("groups.0.size=big").get("groups").list(2, 2).get(0).entries();
    assertThatThrownBy(() -> group.get("size").number())
        .hasMessageStartingWith("a.yaml, as changed by --set: groups[0].size is 'big'");
    assertThatThrownBy(() -> group.get("range").number()).hasMessageStartingWith("a.yaml, line 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name              | Write KEY=VALUE
          =3                | Write KEY=VALUE
          groups..size=3    | Write KEY=VALUE
          groups.size=3     | groups.0.size, or all of them with groups.*.size
          groups.3.size=3   | groups has 2 items. Positions count from 0, and 2 adds one
          groups.-1.size=3  | groups is a list
          faults.*.at=3     | faults has 0 items
          name.first=a      | name is a single value
          nome=             | there is no nome to remove
          link.loss=        | there is no link to remove
          name=[1, 2        | not valid YAML
          name={a: 1, a: 2} | duplicate key
          """)
  void aMistakeIsNamedWithItsFix(String edit, String expected) {
    assertThatThrownBy(() -> edited(edit))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(expected);
  }

  @Test
  void noEditFailsExceptAsBadInput() {
    List<String> parts =
        List.of(
            "groups",
            "name",
            "link",
            ".",
            ".",
            "0",
            "2",
            "*",
            "=",
            "=",
            "[",
            "]",
            "{",
            "'",
            "~",
            "&a",
            "*a",
            ": ",
            "#",
            "99999999999");
    Random random = new Random(1);
    int made = 0;
    for (int i = 0; i < 3000; i++) {
      String edit =
          random
              .ints(1 + random.nextInt(7), 0, parts.size())
              .mapToObj(parts::get)
              .collect(Collectors.joining());
      try {
        edited(edit);
        made++;
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).as(edit).containsAnyOf("--set", "KEY=VALUE");
      }
    }
    assertThat(made).isGreaterThan(50);
  }
}
