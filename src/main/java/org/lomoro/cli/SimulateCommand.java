package org.lomoro.cli;

import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import picocli.CommandLine.Command;

@Command(name = "simulate")
final class SimulateCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("lomoro simulate is not part of this build.");
  }
}
