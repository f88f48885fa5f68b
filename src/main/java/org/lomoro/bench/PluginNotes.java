package org.lomoro.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lomoro.record.Summary;

/**
 * What stands under a campaign's tables: for each case that a plug-in planned, whose replans they
 * were.
 */
final class PluginNotes {
  private final Map<String, PluginShare> cases = new LinkedHashMap<>();

  synchronized void add(String label, Summary run) {
    PluginShare share = PluginShare.of(List.of(run));
    if (share.isAny()) {
      cases.merge(label, share, PluginShare::plus);
    }
  }

  /** A table and a blank line; empty if no plug-in was asked. */
  @Override
  public synchronized String toString() {
    Table table = new Table("Case", "Plug-in's replans");
    cases.forEach((label, share) -> table.add(label, share));
    return cases.isEmpty() ? "" : table + "\n";
  }
}
