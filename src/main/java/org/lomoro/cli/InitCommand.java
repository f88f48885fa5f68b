package org.lomoro.cli;

import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import picocli.CommandLine.Command;

@Command(name = "init")
final class InitCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("lomoro init is not part of this build.");
  }
}
