package org.lomoro.camera;

import org.lomoro.input.Internal;

/**
 * The standard deviations of what a projection starts from. Each is independent of the others.
 *
 * @param pixelPx of a box's place, on each axis
 * @param tiltRad of the camera's attitude, about each level axis
 * @param headingRad of its attitude, about the vertical
 * @param positionM of its place, on each level axis
 * @param heightM of its height above the ground that the target stands on
 * @param timingS of an image's stamp against the poses'
 */
@Internal
public record CameraNoise(
    double pixelPx,
    double tiltRad,
    double headingRad,
    double positionM,
    double heightM,
    double timingS) {}
