package org.lomoro.ros.convert;

import java.util.Locale;
import org.lomoro.input.Internal;
import org.lomoro.mission.Command;
import org.lomoro.mission.TargetEntry;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.GeometryMsgs.Vector3;
import org.lomoro.ros.msg.Lomoro;
import org.lomoro.ros.msg.MalformedMessageException;
import org.lomoro.scenario.Fault;

/** Translates the operator's commands, and faults to inject, to and from their messages. */
@Internal
public record CommandMessages(MissionTime time) {
  private static final Lomoro.TargetEntry NO_ENTRY =
      new Lomoro.TargetEntry(0, Point.ZERO, Vector3.ZERO, 0, 0, 0, 0, 0);

  public Lomoro.Command write(Command command) {
    if (command instanceof Command.Recall recall) {
      return new Lomoro.Command(Lomoro.Command.RECALL, recall.vehicle(), false, NO_ENTRY);
    }
    if (command instanceof Command.Resume resume) {
      return new Lomoro.Command(Lomoro.Command.RESUME, resume.vehicle(), false, NO_ENTRY);
    }
    if (command instanceof Command.Release release) {
      return new Lomoro.Command(Lomoro.Command.RELEASE, release.vehicle(), false, NO_ENTRY);
    }
    if (command instanceof Command.AddTarget add) {
      return new Lomoro.Command(
          Lomoro.Command.ADD_TARGET, add.entry().id(), false, write(add.entry()));
    }
    if (command instanceof Command.RemoveTarget remove) {
      return new Lomoro.Command(Lomoro.Command.REMOVE_TARGET, remove.target(), false, NO_ENTRY);
    }
    if (command instanceof Command.SetVehicleService set) {
      return new Lomoro.Command(
          Lomoro.Command.SET_VEHICLE_SERVICE, set.vehicle(), set.inService(), NO_ENTRY);
    }
    if (command instanceof Command.SetStationService set) {
      return new Lomoro.Command(
          Lomoro.Command.SET_STATION_SERVICE, set.station(), set.inService(), NO_ENTRY);
    }
    if (command instanceof Command.Start) {
      return new Lomoro.Command(Lomoro.Command.START, "", false, NO_ENTRY);
    }
    throw new IllegalArgumentException("no message stands for " + command);
  }

  public Command read(Lomoro.Command command, double nowS) {
    String subject = command.subject();
    return switch (command.kind()) {
      case Lomoro.Command.START -> new Command.Start();
      case Lomoro.Command.RECALL -> new Command.Recall(subject);
      case Lomoro.Command.RESUME -> new Command.Resume(subject);
      case Lomoro.Command.RELEASE -> new Command.Release(subject);
      case Lomoro.Command.ADD_TARGET -> new Command.AddTarget(read(subject, command.entry(), nowS));
      case Lomoro.Command.REMOVE_TARGET -> new Command.RemoveTarget(subject);
      case Lomoro.Command.SET_VEHICLE_SERVICE ->
          new Command.SetVehicleService(subject, command.inService());
      case Lomoro.Command.SET_STATION_SERVICE ->
          new Command.SetStationService(subject, command.inService());
      default ->
          throw new MalformedMessageException(
              "its kind is none of the constants of lomoro/msg/Command");
    };
  }

  public static Lomoro.SimFault write(Fault fault) {
    return new Lomoro.SimFault(
        fault.kind().name().toLowerCase(Locale.ROOT),
        fault.subject(),
        fault.forS(),
        fault.amount(),
        Vector3.of(fault.windMps().atHeight(0)));
  }

  /** A restart that is given no length is over at once, and any other such fault lasts for good. */
  public static Fault read(Lomoro.SimFault fault, double nowS) {
    Fault.Kind kind = EnumCodes.read(Fault.Kind.class, fault.kind());
    boolean amountFits =
        Double.isFinite(fault.amount()) && (kind != Fault.Kind.WEAK_BATTERY || fault.amount() > 0);
    if (!(fault.forS() >= 0) || !amountFits || !fault.wind().vec3().isFinite()) {
      throw new MalformedMessageException("a length, an amount or a wind that cannot be");
    }
    double forS = fault.forS() == 0 ? Double.POSITIVE_INFINITY : fault.forS();
    return new Fault(nowS, kind, fault.subject(), forS, fault.amount(), fault.wind().vec3().xy());
  }

  private Lomoro.TargetEntry write(TargetEntry entry) {
    return new Lomoro.TargetEntry(
        time.toRos(entry.timeS()),
        Point.of(entry.position()),
        Vector3.of(entry.direction().atHeight(0)),
        time.toRos(entry.movesAtS()),
        entry.minSpeedMps(),
        entry.maxSpeedMps(),
        entry.stopForS(),
        entry.revisitS());
  }

  private TargetEntry read(String id, Lomoro.TargetEntry entry, double nowS) {
    double timeS = entry.timeS() == 0 ? nowS : time.fromRos(entry.timeS());
    return new TargetEntry(
        id,
        timeS,
        entry.position().vec3().xy(),
        entry.direction().vec3().xy().unit(),
        entry.movesAtS() == 0 ? timeS : time.fromRos(entry.movesAtS()),
        entry.minSpeedMps(),
        entry.maxSpeedMps(),
        entry.stopForS(),
        entry.revisitS());
  }
}
