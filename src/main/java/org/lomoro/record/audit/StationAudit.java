package org.lomoro.record.audit;

import java.util.List;
import org.lomoro.input.Internal;
import org.lomoro.record.log.TrueStates;
import org.lomoro.scenario.Scenario;

/** Judges all that vehicles do at sites: their pads, swaps, landings on the move and offloading. */
@Internal
public final class StationAudit {
  private final SitePlaces places;
  private final PadAudit pads;
  private final SwapAudit swaps;
  private final DeckAudit decks;
  private final MemoryAudit memories;

  public StationAudit(Scenario scenario, Breaches pad, Breaches landing, Breaches energy) {
    places = new SitePlaces(scenario.sites());
    pads = new PadAudit(scenario, places, pad);
    swaps = new SwapAudit(scenario, places, energy);
    decks = new DeckAudit(scenario, places, landing);
    memories = new MemoryAudit(scenario, places, energy);
  }

  /** It follows the frames that this audit is given. */
  public SitePlaces places() {
    return places;
  }

  /** Takes the next frame, before each vehicle's own audit does. */
  public void frame(double nowS, TrueStates frame) {
    List<? extends TrueStates.OfVehicle> vehicles = frame.vehicles();
    places.frame(nowS, frame);
    pads.frame(nowS, vehicles);
    swaps.frame(nowS, vehicles);
    decks.frame(nowS, vehicles);
    memories.frame(nowS, vehicles);
  }
}
