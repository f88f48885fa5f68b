package org.lomoro.ros.msg;

import java.util.List;

/** The messages of {@code visualization_msgs} that the nodes use. */
@RosPackage("visualization_msgs")
public final class VisualizationMsgs {
  private VisualizationMsgs() {}

  public record UVCoordinate(float u, float v) {}

  public record MeshFile(String filename, List<Byte> data) {}

  public record Marker(
      StdMsgs.Header header,
      String ns,
      int id,
      int type,
      int action,
      GeometryMsgs.Pose pose,
      GeometryMsgs.Vector3 scale,
      StdMsgs.ColorRGBA color,
      BuiltinInterfaces.Duration lifetime,
      boolean frameLocked,
      List<GeometryMsgs.Point> points,
      List<StdMsgs.ColorRGBA> colors,
      String textureResource,
      SensorMsgs.CompressedImage texture,
      List<UVCoordinate> uvCoordinates,
      String text,
      String meshResource,
      MeshFile meshFile,
      boolean meshUseEmbeddedMaterials) {
    public static final int CUBE = 1;
    public static final int SPHERE = 2;
    public static final int CYLINDER = 3;
    public static final int LINE_STRIP = 4;
    public static final int LINE_LIST = 5;
    public static final int TEXT_VIEW_FACING = 9;
    public static final int ADD = 0;
    public static final int DELETEALL = 3;
  }

  public record MarkerArray(List<Marker> markers) {}
}
