package org.lomoro.cli;

import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import picocli.CommandLine.Command;

@Command(name = "bench")
final class BenchCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("lomoro bench is not part of this build.");
  }
}
