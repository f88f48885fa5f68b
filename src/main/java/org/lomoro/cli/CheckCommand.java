package org.lomoro.cli;

import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import picocli.CommandLine.Command;

@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("lomoro check is not part of this build.");
  }
}
