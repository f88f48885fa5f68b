package org.lomoro.roads;

import java.io.IOException;
import java.util.Optional;
import org.lomoro.input.InputFile;
import org.lomoro.input.TextFile;
import org.lomoro.input.Unpacked;
import org.lomoro.input.Yaml;

/** A map file whose format is known, from which the roads and the buildings are read apart. */
sealed interface MapContent {
  InputFile file();

  RoadMap roads() throws IOException;

  /**
   * @param ownFile whether the user named it as a file of buildings
   */
  void buildings(BuildingSurvey survey, boolean ownFile) throws IOException;

  /** Adds the buildings of a map whose roads were read from it. */
  default void survey(BuildingSurvey survey) {
    try {
      buildings(survey, false);
    } catch (IOException damaged) {
      throw file().damaged(damaged);
    }
  }

  /** OpenStreetMap's nodes, ways and relations. */
  record Osm(InputFile file, OsmSink.Pass pass) implements MapContent {
    @Override
    public RoadMap roads() throws IOException {
      return new GeoMap(file.toString(), OsmRoads.read(file, pass), this::survey);
    }

    @Override
    public void buildings(BuildingSurvey survey, boolean ownFile) throws IOException {
      OsmBuildings.read(file, pass, survey);
    }
  }

  /** A GIS's features; a {@code stated} system overrides the file's own. */
  record Gis(InputFile file, FeatureSource features, Optional<Crs> stated) implements MapContent {
    @Override
    public RoadMap roads() throws IOException {
      String source = file.toString();
      return new GeoMap(source, FeatureRoads.read(source, features, stated), this::survey);
    }

    @Override
    public void buildings(BuildingSurvey survey, boolean ownFile) throws IOException {
      FeatureBuildings.read(file.toString(), features, stated, ownFile, survey);
    }
  }

  /** This project's YAML. */
  record Drawn(InputFile file) implements MapContent {
    @Override
    public RoadMap roads() throws IOException {
      try (Unpacked in = file.open()) {
        return DrawnMap.parse(
            TextFile.read(in, file.path(), "YAML map", Yaml.MOST_MEGABYTES), file.toString());
      }
    }

    @Override
    public void buildings(BuildingSurvey survey, boolean ownFile) throws IOException {
      roads().survey(survey);
    }
  }
}
