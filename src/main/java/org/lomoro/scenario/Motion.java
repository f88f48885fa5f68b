package org.lomoro.scenario;

import java.util.List;
import org.lomoro.geo.TimedPath;

/** What moves a target. It is the simulated world's secret, like the wind. */
public sealed interface Motion {
  /** The coordinator's own model of a target. */
  Motion MODELLED = new OnRoads(Behaviour.OBEDIENT);

  Motion OUTSIDE = new Outside();

  /** The simulator moves it over the roads, by the seed. */
  record OnRoads(Behaviour behaviour) implements Motion {}

  /**
   * The simulator replays a recorded track. After the last fix, the target stays there.
   *
   * @param file as the scenario names it
   * @param id the track's name in the file; empty if it has none
   * @param timeScale how many times slower than recorded it plays
   * @param path in seconds since the target's entry, with the time scale applied
   * @param notes what was left out of the file or is odd in it, in sentences for its user
   */
  record Replay(String file, String id, double timeScale, TimedPath path, List<String> notes)
      implements Motion {
    public Replay {
      notes = List.copyOf(notes);
    }
  }

  /** It is real, or another program's. No simulator has a twin of it. */
  record Outside() implements Motion {}
}
