package org.lomoro.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.lomoro.mission.Command;
import org.lomoro.web.CommandGate.Fate;
import org.lomoro.web.CommandGate.Receipt;

class CommandGateTest {
  private static final Command RESUME = new Command.Resume("");
  private static final Command RECALL = new Command.Recall("");

  private double steadyS = 7;
  private double unixS = 1000;
  private final List<Command> done = new ArrayList<>();

  @AutoClose
  private final CommandGate gate = new CommandGate(new CommandClock(() -> steadyS, () -> unixS));

  private void suspend(double forS) {
    steadyS += forS;
    unixS += forS;
  }

  private void run(int forS) {
    for (int i = 0; i < 4 * forS; i++) {
      suspend(0.25);
      gate.nowS();
    }
  }

  private Receipt give(String id, OptionalDouble givenS, Command command) {
    CommandGate.Ticket ticket = gate.ticket(id, givenS, Optional.of(command));
    CompletableFuture<Receipt> own = new CompletableFuture<>();
    Optional<CompletableFuture<Receipt>> earlier = gate.enter(ticket, own);
    if (earlier.isEmpty()) {
      own.complete(
          gate.pass(
              ticket, Optional.of(command), () -> new Command.Reply(done.add(command), "Done.")));
    }
    return earlier.orElse(own).join();
  }

  private Receipt give(double givenS, Command command) {
    return give("", OptionalDouble.of(givenS), command);
  }

  private Fate giveUntimed(Command command) {
    return give("", OptionalDouble.empty(), command).fate();
  }

  @Test
  void onlyWhatGroundsAVehicleOutlivesFiveSeconds() {
    List<Command> holds =
        List.of(RECALL, new Command.Recall("a"), new Command.SetVehicleService("a", false));
    List<Command> others =
        List.of(
            new Command.Start(),
            RESUME,
            new Command.SetVehicleService("a", true),
            new Command.SetStationService("s", false),
            new Command.RemoveTarget("t"));
    run(5);
    others.forEach(command -> give(1000, command));
    assertThat(done).isEqualTo(others);

    done.clear();
    run(1);
    assertThat(others).allMatch(command -> give(1000, command).fate() == Fate.WITHDRAWN);
    assertThat(holds).allMatch(hold -> give(1000, hold).reply().message().contains("6 s late"));
    assertThat(done).isEqualTo(holds);
  }

  @Test
  void aTimeInTheFutureBuysNoLongerLife() {
    assertThat(give(1060, RESUME).reply().message()).contains("in the future");
    give(1060, RECALL);
    run(1);
    give(1001, RESUME);
    assertThat(done).containsExactly(RECALL, RESUME);
  }

  @Test
  void aCommandThatAHoldHasOvertakenDoesNotEndIt() {
    run(3);
    give(1002, new Command.Recall("a"));
    give(1002, new Command.SetVehicleService("b", false));
    done.clear();
    give(1001, new Command.Resume("a"));
    give(1001, new Command.SetVehicleService("b", true));
    give(1001, new Command.Resume("c"));
    give(1002, RECALL);
    give(1001, new Command.Resume("c"));
    give(1001, RESUME);
    give(1003, RESUME);
    assertThat(done).containsExactly(new Command.Resume("c"), RECALL, RESUME);
  }

  @Test
  void aCommandWithNoTimeExpiresIfItMayHaveWaitedForTheProcess() {
    run(60);
    assertThat(giveUntimed(RESUME)).isEqualTo(Fate.ANSWERED);
    suspend(60);
    assertThat(giveUntimed(RESUME)).isEqualTo(Fate.WITHDRAWN);
    suspend(3);
    assertThat(giveUntimed(RESUME)).isEqualTo(Fate.WITHDRAWN);
    assertThat(giveUntimed(RECALL)).isEqualTo(Fate.ANSWERED);
    run(1);
    assertThat(giveUntimed(RESUME)).isEqualTo(Fate.ANSWERED);
  }

  @Test
  void aComputersSleepCountsAndSettingItsCalendarBackDoesNot() {
    unixS -= 3600;
    run(1);
    assertThat(gate.nowS()).isEqualTo(1001);
    unixS += 60;
    assertThat(give(1001, RESUME).reply().message()).contains("60 s ago");
  }

  @Test
  void aRepeatGetsTheFirstOutcomeAndIsNotCarriedOutAgain() {
    Receipt first = give("one", OptionalDouble.of(1000), RESUME);
    run(60);
    assertThat(give("one", OptionalDouble.of(1000), RESUME)).isEqualTo(first);
    assertThat(done).containsExactly(RESUME);
  }

  @Test
  void anIdThatIsUsedAgainSwallowsNoOtherCommandAndNoNewRecall() {
    Command recallOne = new Command.Recall("a");
    give("1", OptionalDouble.of(1000), RESUME);
    give("1", OptionalDouble.of(1000), RECALL);
    give("1", OptionalDouble.of(1000), recallOne);
    give("1", OptionalDouble.of(1000), RECALL);
    run(2);
    give("1", OptionalDouble.of(1002), RESUME);
    give("1", OptionalDouble.of(1002), RECALL);
    assertThat(done).containsExactly(RESUME, RECALL, recallOne, RECALL);
  }

  @Test
  void aCommandWithNoTimeCountsFromWhenItsReadingBegan() {
    suspend(60);
    double arrivedS = gate.earliestArrivalS();
    run(2);
    Optional<Command> resume = Optional.of(RESUME);
    CommandGate.Ticket ticket = gate.ticket("", OptionalDouble.empty(), resume, arrivedS);
    assertThat(gate.pass(ticket, resume, () -> new Command.Reply(true, "Done.")).fate())
        .isEqualTo(Fate.WITHDRAWN);
  }

  @Test
  void whatItCannotRememberIsNeitherDeniedNorRepeated() {
    assertThat(give("before", OptionalDouble.of(999), RESUME).fate()).isEqualTo(Fate.FORGOTTEN);
    for (int i = 0; i < 5000; i++) {
      give("id" + i, OptionalDouble.of(1000), RESUME);
    }
    assertThat(give("id0", OptionalDouble.of(1000), RESUME).fate()).isEqualTo(Fate.FORGOTTEN);
    assertThat(give("hold", OptionalDouble.of(999), RECALL).reply().accepted()).isTrue();
  }
}
