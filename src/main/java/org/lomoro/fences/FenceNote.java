package org.lomoro.fences;

import org.lomoro.input.Internal;

/**
 * A sentence or two on what became of a fence file.
 *
 * @param warning whether the fleet may fly where the file's author did not mean it to
 */
@Internal
public record FenceNote(boolean warning, String text) {}
