package org.lomoro.cli;

import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import picocli.CommandLine.Command;

@Command(name = "world")
final class WorldCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("lomoro world is not part of this build.");
  }
}
