package org.lomoro.scenario;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lomoro.input.Fields;
import org.lomoro.input.Value;

/** Reads the keys {@code model} and {@code assumptions}. */
final class ModelReader {
  private static final String PAPER_PLANNER = "paper";

  private ModelReader() {}

  /** The scenario under the model that it names. The paper's model brings the paper's planner. */
  static Scenario apply(Fields top, Scenario stated) {
    Optional<Value> named = top.optional("model").filter(ModelReader::isPaper);
    if (named.isEmpty()) {
      if (top.optional("assumptions").isPresent()) {
        throw top.get("assumptions")
            .error("applies only to the paper's model. Add model: paper, or take it out.");
      }
      return stated;
    }
    Scenario scenario = assumed(top.section("assumptions")).applyTo(stated);
    Optional<String> objection = PaperLimits.objection(scenario);
    if (objection.isPresent()) {
      throw named.get().error(objection.get());
    }
    boolean chosen = Section.PLANNER.of(top.section("planner")).optional("name").isPresent();
    return chosen ? scenario : scenario.withPlanner(PAPER_PLANNER);
  }

  private static boolean isPaper(Value value) {
    return Model.named(value.text())
        .orElseThrow(() -> value.mustBe("paper, full or absent"))
        .isPaper();
  }

  private static Model assumed(Value section) {
    Fields fields = Section.ASSUMPTIONS.of(section);
    return Model.PAPER.with(
        Assumption.keys().stream()
            .flatMap(key -> fields.optional(key).map(value -> answer(key, value)).stream())
            .toArray(Assumption[]::new));
  }

  private static Assumption answer(String key, Value value) {
    List<Assumption> answers = Assumption.of(key);
    return answers.stream()
        .filter(answer -> answer.label().equals(value.text()))
        .findFirst()
        .orElseThrow(
            () ->
                value.mustBe(
                    answers.stream().map(Assumption::label).collect(Collectors.joining(" or "))));
  }
}
