package org.lomoro.cli;

import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import picocli.CommandLine.Command;

@Command(name = "up")
final class UpCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("lomoro up is not part of this build.");
  }
}
