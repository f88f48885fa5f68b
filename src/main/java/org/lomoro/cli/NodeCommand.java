package org.lomoro.cli;

import java.util.concurrent.Callable;
import org.lomoro.input.InputException;
import picocli.CommandLine.Command;

@Command(name = "node")
final class NodeCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new InputException("lomoro node is not part of this build.");
  }
}
