package org.lomoro.bench;

import java.util.Map;

/** One row of Table I of arXiv 2510.10046, as text. A dash stands for a figure that it lacks. */
record PublishedRow(String success, String active, String nodes, String ms) {
  private static final PublishedRow NONE = new PublishedRow("-", "-", "-", "-");
  private static final String TOO_LONG = "over 600000";

  private static final Map<String, PublishedRow> ROWS =
      Map.ofEntries(
          Map.entry("8 paper", new PublishedRow("100%", "2.81", "15.62", "90")),
          Map.entry("8 ni-mam", new PublishedRow("100%", "2.54", "24.30", "77980")),
          Map.entry("8 cma", new PublishedRow("100%", "2.40", "5228.70", "2600")),
          Map.entry("8 periodic", new PublishedRow("86.7%", "2.90", "15.36", "100")),
          Map.entry("8 greedy", new PublishedRow("63.4%", "3.38", "2.34", "10")),
          Map.entry("30 paper", new PublishedRow("100%", "7.69", "16.57", "2410")),
          Map.entry("30 ni-mam", new PublishedRow("100%", "7.34", "32.59", "470570")),
          Map.entry("30 cma", new PublishedRow("-", "over 6", "1.41e14", TOO_LONG)),
          Map.entry("30 periodic", new PublishedRow("78.4%", "7.86", "16.88", "2390")),
          Map.entry("30 greedy", new PublishedRow("47.9%", "12.76", "2.36", "40")),
          Map.entry("100 paper", new PublishedRow("100%", "23.54", "16.61", "6420")),
          Map.entry("100 ni-mam", new PublishedRow("-", "over 20", "118.51", TOO_LONG)),
          Map.entry("100 cma", new PublishedRow("-", "over 20", "7.15e52", TOO_LONG)),
          Map.entry("100 periodic", new PublishedRow("69.5%", "25.18", "16.35", "6430")),
          Map.entry("100 greedy", new PublishedRow("33.1%", "41.75", "2.40", "90")));

  static PublishedRow of(int targets, String planner) {
    return ROWS.getOrDefault(targets + " " + planner, NONE);
  }
}
