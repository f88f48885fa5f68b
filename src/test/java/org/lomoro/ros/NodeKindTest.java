package org.lomoro.ros;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NodeKindTest {
  @ParameterizedTest
  @EnumSource
  void everyKindOfNodeCanBeFoundWithoutRos(NodeKind kind) {
    assertThat(kind.factory().kind()).isEqualTo(kind);
  }
}
