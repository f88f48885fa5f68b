package org.lomoro.cli;

import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import picocli.CommandLine.Command;

@Command(name = "size")
final class SizeCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("lomoro size is not part of this build.");
  }
}
