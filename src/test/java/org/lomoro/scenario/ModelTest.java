package org.lomoro.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lomoro.input.Edit;
import org.lomoro.input.InputException;

class ModelTest {
  private static Scenario load(String name, String... edits) {
    return Scenarios.load(name, Stream.of(edits).map(Edit::parse).toList());
  }

  @Test
  void withoutTheKeyAScenarioIsUnderOurRules() {
    Scenario plain = load("paper-fig1");

    assertThat(plain.model()).isEqualTo(Model.FULL);
    assertThat(plain.vehicles()).noneMatch(VehicleSpec::freeWaiting);
    assertThat(load("paper-fig1", "model=full").planner()).isEqualTo(plain.planner());
  }

  @Test
  void thePapersModelBringsFreeWaitsAndItsPlannerUnlessAnotherIsNamed() {
    Scenario scenario = load("paper-fig1", "model=paper");

    assertThat(scenario.planner().name()).isEqualTo("paper");
    assertThat(scenario.vehicles()).allMatch(VehicleSpec::freeWaiting);
    assertThat(scenario.withPlanner("cma").withFleetSize(3).model()).isEqualTo(Model.PAPER);
    assertThat(load("paper-fig1", "model=paper", "planner.name=refined").planner().name())
        .isEqualTo("refined");
  }

  @ParameterizedTest
  @EnumSource(Assumption.class)
  void eachAssumptionIsSetAloneByItsKey(Assumption answer) {
    Model model =
        load("paper-fig1", "model=paper", "assumptions." + answer.key() + "=" + answer.label())
            .model();

    assertThat(model.has(answer)).isTrue();
    assertThat(model.assumptions()).hasSameSizeAs(Assumption.keys());
    assertThat(model.with(Assumption.of(answer.key()).get(0))).isEqualTo(Model.PAPER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          paper-fig1   | model=papr                                 | must be paper, full or absent
          paper-fig1   | assumptions.count=busy                     | Add model: paper
          paper-fig1   | model=paper assumptions.count=all          | acting or employed or planned or busy
          paper-fig1   | model=paper assumptions.cont=busy          | count
          town         | model=paper                                | altitude_m must be 0
          paper-swap   | model=paper                                | swap_s
          paper-moving | model=paper                                | moving stations
          paper-memory | model=paper                                | memory
          paper-fig1   | model=paper stations.0.pads=2              | pads
          paper-fig1   | model=paper targets.0.watch=patrol         | watch: patrol
          paper-fig1   | model=paper sensing.noise_m=1              | sensing
          paper-fig1   | model=paper link.loss_rate=0.1             | link
          paper-fig1   | model=paper assumptions.after_plan=hover assumptions.waiting=paid | needs waiting: free
          """)
  void whatTheModelHasNoPlaceForIsNamed(String name, String edits, String message) {
    assertThatThrownBy(() -> load(name, edits.split(" ")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
