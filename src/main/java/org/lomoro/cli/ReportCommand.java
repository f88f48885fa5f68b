package org.lomoro.cli;

import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import picocli.CommandLine.Command;

@Command(name = "report")
final class ReportCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("lomoro report is not part of this build.");
  }
}
