package org.lomoro.record.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.lomoro.geo.Vec2;

/**
 * Pairs true places with estimated ones, so that the sum of their distances is least, where a true
 * place that has no partner costs {@code cutOffM}.
 *
 * <p>It is the Hungarian method by shortest augmenting paths. Only pairs within the cut-off are
 * edges, so each search stays among neighbours, and thousands of targets take little time.
 */
final class NearestPairs {
  static final int NONE = -1;

  private record Edge(int column, double cost) {}

  /** A row is a truth. A column is an estimate or, past those, one row's lack of a partner. */
  private final List<List<Edge>> edges = new ArrayList<>();

  private final int[] rowOfColumn;
  private final int[] columnOfRow;
  private final double[] rowPrice;
  private final double[] columnPrice;
  private final double[] distance;
  private final int[] reachedFrom;

  private NearestPairs(List<Vec2> truths, List<Vec2> estimates, double cutOffM) {
    STRtree index = new STRtree();
    for (int i = 0; i < estimates.size(); i++) {
      index.insert(about(estimates.get(i), 0), i);
    }
    for (Vec2 truth : truths) {
      List<Edge> near =
          new ArrayList<>(List.of(new Edge(estimates.size() + edges.size(), cutOffM)));
      index.query(
          about(truth, cutOffM),
          item -> near.add(new Edge((int) item, truth.distanceTo(estimates.get((int) item)))));
      near.removeIf(edge -> edge.cost() > cutOffM);
      edges.add(near);
    }
    int columns = estimates.size() + truths.size();
    rowOfColumn = new int[columns];
    columnOfRow = new int[truths.size()];
    rowPrice = new double[truths.size()];
    columnPrice = new double[columns];
    distance = new double[columns];
    reachedFrom = new int[columns];
    Arrays.fill(rowOfColumn, NONE);
    Arrays.fill(columnOfRow, NONE);
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
  }

  /** For each truth, the index of its estimate, or {@link #NONE}. */
  static int[] of(List<Vec2> truths, List<Vec2> estimates, double cutOffM) {
    NearestPairs pairs = new NearestPairs(truths, estimates, cutOffM);
    for (int row = 0; row < truths.size(); row++) {
      pairs.augmentFrom(row);
    }
    return Arrays.stream(pairs.columnOfRow)
        .map(column -> column < estimates.size() ? column : NONE)
        .toArray();
  }

  private void augmentFrom(int start) {
    List<Integer> frontier = new ArrayList<>();
    List<Integer> settled = new ArrayList<>();
    int row = start;
    int column = NONE;
    while (row != NONE) {
      relax(row, column == NONE ? 0 : distance[column], frontier);
      column = takeNearest(frontier);
      settled.add(column);
      row = rowOfColumn[column];
    }
    double length = distance[column];
    rowPrice[start] += length;
    for (int passed : settled) {
      columnPrice[passed] -= length - distance[passed];
      if (rowOfColumn[passed] != NONE) {
        rowPrice[rowOfColumn[passed]] += length - distance[passed];
      }
    }
    while (column != NONE) {
      int from = reachedFrom[column];
      int freed = columnOfRow[from];
      rowOfColumn[column] = from;
      columnOfRow[from] = column;
      column = freed;
    }
    frontier.addAll(settled);
    frontier.forEach(touched -> distance[touched] = Double.POSITIVE_INFINITY);
  }

  /** Rounding must not make a step negative, which would reopen a settled column. */
  private void relax(int row, double soFar, List<Integer> frontier) {
    for (Edge edge : edges.get(row)) {
      int column = edge.column();
      double through = soFar + Math.max(0, edge.cost() - rowPrice[row] - columnPrice[column]);
      if (through < distance[column]) {
        if (Double.isInfinite(distance[column])) {
          frontier.add(column);
        }
        distance[column] = through;
        reachedFrom[column] = row;
      }
    }
  }

  private int takeNearest(List<Integer> frontier) {
    int best = 0;
    for (int i = 1; i < frontier.size(); i++) {
      best = distance[frontier.get(i)] < distance[frontier.get(best)] ? i : best;
    }
    return frontier.remove(best);
  }

  private static Envelope about(Vec2 point, double radiusM) {
    return new Envelope(
        point.x() - radiusM, point.x() + radiusM, point.y() - radiusM, point.y() + radiusM);
  }
}
