package org.lomoro.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lomoro.bench.SetFlags;
import org.lomoro.cli.setup.Missions;
import org.lomoro.record.Json;
import org.lomoro.ros.NodeKind;
import org.lomoro.ros.Settings;
import org.lomoro.ros.rcl.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "node",
    description = "Runs one ROS 2 node.",
    modelTransformer = NodeCommand.RosUsage.class)
final class NodeCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "NODE",
      description = "coordinator, executor, world or camera.")
  private NodeKind kind;

  @Parameters(
      index = "1..*",
      paramLabel = "ROS_ARGS",
      description =
          "--ros-args, then -p NAME:=VALUE, -r FROM:=TO, --params-file FILE and the like.")
  private List<String> rosArguments = new ArrayList<>();

  @Option(
      names = "--network",
      description = "Lets a simulated node run on middleware that does not keep to localhost.")
  private boolean network;

  @Mixin private SetFlags set;

  @Mixin private PluginFlags plugins;

  /** Leaves ROS's arguments to ROS, and lists the nodes' parameters in the help. */
  static final class RosUsage implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec spec) {
      spec.parser()
          .unmatchedOptionsArePositionalParams(true)
          .posixClusteredShortOptionsAllowed(false)
          .endOfOptionsDelimiter("\0");
      List<String> footer = new ArrayList<>();
      for (NodeKind node : NodeKind.values()) {
        List<String> names = node.parameters().stream().map(Parameter::name).toList();
        footer.add("%nParameters of " + node.label() + ": " + String.join(", ", names) + ".");
      }
      footer.add(
          "%nExample: lomoro node executor --ros-args -p scenario:=site.yaml -p vehicle:=uav_1");
      footer.add("docs/ros-nodes.md describes each parameter.");
      spec.usageMessage().footer(footer.toArray(String[]::new));
      return spec;
    }
  }

  @Override
  public Integer call() {
    List<String> arguments = new ArrayList<>();
    if (network) {
      arguments.addAll(List.of("--ros-args", "-p", Settings.NETWORK.name() + ":=true", "--"));
    }
    if (!set.texts().isEmpty()) {
      String texts = Json.text(set.texts());
      arguments.addAll(List.of("--ros-args", "-p", Settings.SET.name() + ":=" + texts, "--"));
    }
    arguments.addAll(rosArguments);
    return kind.runEdited(arguments, Missions::load);
  }
}
