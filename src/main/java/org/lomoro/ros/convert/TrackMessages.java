package org.lomoro.ros.convert;

import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.mission.Detection;
import org.lomoro.mission.TrackReport;
import org.lomoro.ros.msg.GeometryMsgs.Point;
import org.lomoro.ros.msg.LomoroTracks;
import org.lomoro.ros.rcl.Qos;

/** The coordinator's tracks to their message, and back. */
@Internal
public record TrackMessages(MissionTime time) {
  /** Reliable, since each message has detections that no other repeats. */
  public static final Topic<LomoroTracks.Tracks> TOPIC =
      new Topic<>("tracks", LomoroTracks.Tracks.class, Qos.reliable(100), Qos.reliable(100));

  public LomoroTracks.Tracks write(
      double nowS, List<TrackReport> tracks, List<Detection> attributed) {
    ReportMessages reports = new ReportMessages(time);
    return new LomoroTracks.Tracks(
        time.header(nowS),
        tracks.stream().map(this::write).toList(),
        attributed.stream().map(reports::write).toList());
  }

  private LomoroTracks.Track write(TrackReport track) {
    return new LomoroTracks.Track(
        track.id(),
        Point.of(track.position()),
        track.spreadM(),
        time.toRos(track.lastSeenS()),
        track.confirmed(),
        track.lost(),
        track.offRoad());
  }

  public List<TrackReport> tracks(LomoroTracks.Tracks message) {
    return message.tracks().stream().map(this::read).toList();
  }

  public List<Detection> attributed(LomoroTracks.Tracks message) {
    ReportMessages reports = new ReportMessages(time);
    return message.attributed().stream().map(reports::read).toList();
  }

  private TrackReport read(LomoroTracks.Track track) {
    return new TrackReport(
        track.id(),
        track.position().vec3().xy(),
        track.spreadM(),
        time.fromRos(track.lastSeenS()),
        track.confirmed(),
        track.lost(),
        track.offRoad());
  }
}
