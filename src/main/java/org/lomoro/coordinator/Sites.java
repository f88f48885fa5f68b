package org.lomoro.coordinator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lomoro.scenario.Pad;
import org.lomoro.scenario.Scenario;
import org.lomoro.scenario.Site;

/** Looks up sites and pads by id. */
final class Sites {
  private final List<Site> all;
  private final Map<String, Site> sites = new HashMap<>();
  private final Map<String, Pad> pads = new HashMap<>();

  Sites(Scenario scenario) {
    all = scenario.sites();
    for (Site site : all) {
      sites.put(site.id(), site);
      site.pads().forEach(pad -> pads.put(pad.id(), pad));
    }
  }

  List<Site> all() {
    return all;
  }

  Optional<Pad> pad(String id) {
    return Optional.ofNullable(pads.get(id));
  }

  Site of(Pad pad) {
    return sites.get(pad.site());
  }

  boolean anyLimited() {
    return all.stream().anyMatch(Site::limited);
  }
}
