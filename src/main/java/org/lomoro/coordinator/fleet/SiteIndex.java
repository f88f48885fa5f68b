package org.lomoro.coordinator.fleet;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lomoro.input.Internal;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Site;

/**
 * The sites and their pads by id, and which stations are out of service or withdrawn. A moving
 * station has its timetable as its reports have shifted it. Immutable.
 */
@Internal
public final class SiteIndex {
  private final List<Site> all;
  private final Set<String> closed;
  private final Set<String> withdrawn;
  private final Map<String, Site> sites = new HashMap<>();
  private final Map<String, Pad> pads = new HashMap<>();

  SiteIndex(List<Site> all, Collection<String> closed, Collection<String> withdrawn) {
    this.withdrawn = Set.copyOf(withdrawn);
    this.all = all;
    this.closed = new TreeSet<>(closed);
    for (Site site : all) {
      sites.put(site.id(), site);
      site.pads().forEach(pad -> pads.put(pad.id(), pad));
    }
  }

  public List<Site> all() {
    return all;
  }

  public List<String> closed() {
    return List.copyOf(closed);
  }

  public Optional<Pad> pad(String id) {
    return Optional.ofNullable(pads.get(id));
  }

  public Site of(Pad pad) {
    return sites.get(pad.site());
  }

  /** Whether it is a station, and in service. */
  public boolean charges(Site site) {
    return site.charges() && !closed.contains(site.id());
  }

  public boolean charges(Pad pad) {
    return charges(of(pad));
  }

  /** Whether a flight may be planned to end there. A withdrawn station still serves its riders. */
  public boolean takesLandings(Site site) {
    return !withdrawn.contains(site.id());
  }

  /** Whether a vehicle can go there for energy. */
  public boolean isOpen(Site site) {
    return charges(site) && takesLandings(site);
  }
}
